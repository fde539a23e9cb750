-- The sieve of Eratosthenes, on an array that the cache holds.
local composite = {}

local function sieve(n)
  local count = 0
  for i = 1, n do composite[i] = 0 end
  for i = 2, n do
    if composite[i] == 0 then
      count = count + 1
      for j = i + i, n, i do composite[j] = 1 end
    end
  end
  return count
end

local total = 0
for _ = 1, 200 do total = total + sieve(50000) end
print(total)
