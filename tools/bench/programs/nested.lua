-- Nested functions that use the variables around them.
local function walk(rounds)
  local total, seed = 0, 1
  local function round(length)
    local sum = 0
    local function step(i)
      seed = (seed * 75 + 74) % 65537
      sum = sum + seed % 10 + i
      return sum
    end
    for i = 1, length do step(i) end
    total = (total + sum) % 1000003
    return total
  end
  for _ = 1, rounds do round(1000) end
  return total
end

print(walk(6000))
