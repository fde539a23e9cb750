-- The greatest common divisors of all pairs up to 1200: loops and remainders.
local sum = 0
for i = 1, 1200 do
  for j = 1, 1200 do
    local a, b = i, j
    while b ~= 0 do
      local rest = a % b
      a = b
      b = rest
    end
    sum = sum + a
  end
end
assert(sum == 6578400)
