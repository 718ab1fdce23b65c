local sub, sum = string.sub, nil
local function atom(source, at)
  if sub(source, at, at) == "(" then
    local inner = sum(source, at + 1)
    return { inner[1], inner[2] + 1 }
  end
  local digits, letter = "", sub(source, at, at)
  while letter ~= "+" and letter ~= "*" and letter ~= ")" and letter ~= ";" do
    digits, at = digits .. letter, at + 1
    letter = sub(source, at, at)
  end
  return { tonumber(digits), at }
end
local function term(source, at)
  local left = atom(source, at)
  while sub(source, left[2], left[2]) == "*" do
    local right = atom(source, left[2] + 1)
    left = { { "*", left[1], right[1] }, right[2] }
  end
  return left
end
function sum(source, at)
  local left = term(source, at)
  while sub(source, left[2], left[2]) == "+" do
    local right = term(source, left[2] + 1)
    left = { { "+", left[1], right[1] }, right[2] }
  end
  return left
end
local function value(tree)
  if type(tree) == "number" then return tree end
  if tree[1] == "+" then return (value(tree[2]) + value(tree[3])) % 10007 end
  return value(tree[2]) * value(tree[3]) % 10007
end
local formula, total = "7", 0
for level = 1, 9 do
  formula = "(" .. formula .. "+" .. level * 13 .. ")*" .. level .. "+" .. formula
end
for _ = 1, 500 do total = total + value(sum(formula .. ";", 1)[1]) end
print(#formula .. " " .. total)
