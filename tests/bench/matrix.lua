local function filled(size, seed)
  local rows = {}
  for i = 1, size do
    local row = {}
    for j = 1, size do
      seed = seed * 16807 % 2147483647
      row[j] = seed % 10
    end
    rows[i] = row
  end
  return rows
end
local function product(left, right)
  local size, rows = #left, {}
  for i = 1, size do
    local left_row, row = left[i], {}
    for j = 1, size do
      local sum = 0
      for k = 1, size do sum = sum + left_row[k] * right[k][j] end
      row[j] = sum % 1000
    end
    rows[i] = row
  end
  return rows
end
local matrix, other = filled(150, 1), filled(150, 2)
for _ = 1, 6 do matrix = product(matrix, other) end
print(matrix[1][1] .. " " .. matrix[76][21] .. " " .. matrix[150][150])
