local floor = math.floor
local function price(cents)
  local rest = cents % 100
  if rest < 10 then return floor(cents / 100) .. ".0" .. rest end
  return floor(cents / 100) .. "." .. rest
end
local characters, line = 0, ""
for item = 1, 1000000 do
  local count, cents = item % 7 + 1, item * 37 % 10000
  line = "item " .. item .. ": " .. count .. " x " .. price(cents) .. " = " .. price(count * cents)
  characters = characters + #line
end
print(characters .. " " .. line)
