local function find(items, wanted)
  if wanted % 1000 == 0 then return "reserved" end
  local low, high = 0, #items - 1
  while low <= high do
    local middle = (low + high - (low + high) % 2) / 2
    if items[middle + 1] == wanted then return middle end
    if items[middle + 1] < wanted then low = middle + 1 else high = middle - 1 end
  end
  return false
end
local multiples, total, missing, refused = {}, 0, 0, 0
for i = 1, 100 do multiples[i] = 3 * (i - 1) end
for wanted = 1, 1500000 do
  local result = find(multiples, wanted % 301)
  if type(result) == "number" then total = total + result
  elseif result == false then missing = missing + 1
  else refused = refused + 1 end
end
print(string.format("%d %d %d", total, missing, refused))
