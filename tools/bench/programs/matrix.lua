-- The product of two matrices, each an array of rows.
local function matrix(n, step)
  local m = {}
  for i = 1, n do
    local row = {}
    for j = 1, n do row[j] = (i * step + j) % 10 end
    m[i] = row
  end
  return m
end

local function multiply(a, b, c, n)
  for i = 1, n do
    local ai, ci = a[i], c[i]
    for j = 1, n do
      local sum = 0
      for k = 1, n do sum = sum + ai[k] * b[k][j] end
      ci[j] = sum
    end
  end
end

local n, check = 120, 0
local a, b, c = matrix(n, 3), matrix(n, 7), matrix(n, 0)
for round = 1, 12 do
  multiply(a, b, c, n)
  for i = 1, n do check = (check * 31 + c[i][round]) % 1000003 end
end
print(check)
