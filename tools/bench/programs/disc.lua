-- Loops of float arithmetic: the points of a grid within a circle.
local inside = 0
for y = -1000.0, 1000.0, 1.0 do
  for x = -1000.0, 1000.0, 0.5 do
    if x * x + y * y <= 1000000.0 then inside = inside + 1 end
  end
end
print(inside)
