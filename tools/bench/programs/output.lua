-- Many short strings and numbers, printed.
local write = io.write

for i = 1, 600000 do
  if i % 15 == 0 then
    write("FizzBuzz")
  elseif i % 5 == 0 then
    write("Buzz")
  elseif i % 3 == 0 then
    write("Fizz")
  else
    write(i)
  end
  write(" is what the next player has to say\n")
end
