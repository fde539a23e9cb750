-- Hofstadter's Q sequence: calls in arguments, and locals.
local function q(n)
  if n <= 2 then return 1 end
  local a = q(n - q(n - 1))
  local b = q(n - q(n - 2))
  return a + b
end

assert(q(31) == 20)
