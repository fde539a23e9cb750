-- Quicksort of pseudo-random numbers.
local function sort(a, low, high)
  local pivot, i, j = a[low], low, high
  while i <= j do
    while a[i] < pivot do i = i + 1 end
    while a[j] > pivot do j = j - 1 end
    if i <= j then
      a[i], a[j] = a[j], a[i]
      i, j = i + 1, j - 1
    end
  end
  if low < j then sort(a, low, j) end
  if i < high then sort(a, i, high) end
end

local n, a, seed, check = 50000, {}, 1, 0
for _ = 1, 12 do
  for i = 1, n do
    seed = (seed * 75 + 74) % 65537
    a[i] = seed
  end
  sort(a, 1, n)
  for i = 1, n do check = (check * 31 + a[i]) % 1000003 end
end
print(check)
