-- The steps of all Collatz sequences below 100,000: loops, products and quotients.
local steps = 0
for start = 1, 99999 do
  local n = start
  while n ~= 1 do
    if n // 2 * 2 == n then n = n // 2 else n = 3 * n + 1 end
    steps = steps + 1
  end
end
assert(steps == 10753712)
