-- Backtracking, with its state outside the function.
local size, solutions = 11, 0
local column, rising, falling = {}, {}, {}

local function place(row)
  if row > size then
    solutions = solutions + 1
  else
    for c = 1, size do
      if column[c] == 0 and rising[row + c] == 0 and falling[row - c + size] == 0 then
        column[c], rising[row + c], falling[row - c + size] = 1, 1, 1
        place(row + 1)
        column[c], rising[row + c], falling[row - c + size] = 0, 0, 0
      end
    end
  end
end

for i = 1, 2 * size do column[i], rising[i], falling[i] = 0, 0, 0 end
for _ = 1, 3 do place(1) end
print(solutions)
