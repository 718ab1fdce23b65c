# Usage: awk -f layers.awk FILE...
#
# Prints each #include that goes against the layers. It is run in the project's top folder.
#
#   - A folder of lib/ uses only itself and the folders before it in LAYERS.
#   - A program uses only itself and lib/.
#   - The runtime knows no tree and no flow graph, not even through another header.

BEGIN {
    LAYERS = "base report stream core flow runtime advice"
    for (i = split(LAYERS, names); i > 0; i--) rank["lib/" names[i]] = i
}

function complain(reason) {
    print FILENAME ":" FNR ": " reason
    failed = 1
}

# The folder of lib/, or the program, that a file belongs to.
function part_of(path,    folders) {
    split(path, folders, "/")
    return folders[1] == "lib" ? "lib/" folders[2] : folders[1]
}

# The header that a line includes, or "" if it is none of ours. A .inc file is data, not a header.
function header_in(line) {
    if (!sub(/^[ \t]*#[ \t]*include[ \t]*/, "", line)) return ""
    if (line !~ /^"/ && line !~ /^<(lib|xe|xe-[a-z]+)\//) return ""
    line = substr(line, 2)
    sub(/[">].*/, "", line)
    return line ~ /\.inc$/ ? "" : line
}

# The tree's or a flow graph's header, if including this one brings it in.
function compiler_header_behind(header,    line, found) {
    if (header == "lib/core/tree.h" || part_of(header) == "lib/flow") return header
    if (header == "" || part_of(header) == "lib/runtime") return "" # checked in its own turn
    if (header in behind) return behind[header]
    behind[header] = ""
    while (found == "" && (getline line <header) > 0) found = compiler_header_behind(header_in(line))
    close(header)
    return behind[header] = found
}

function check(header,    user, used) {
    user = part_of(FILENAME)
    used = part_of(header)
    if (header !~ /\// || header ~ /(^|\/)\.\.?\//)
        complain("write the path of " header " from the top folder")
    else if (used != user && !(used in rank))
        complain(user " may not include " header ", which is in no layer of lib/")
    else if (user in rank && rank[used] > rank[user])
        complain(user " may not include " header ": the layers are " LAYERS)
    else if (user == "lib/runtime" && compiler_header_behind(header) != "")
        complain("the runtime may not depend on " compiler_header_behind(header))
}

FNR == 1 && FILENAME ~ /^lib\// && !(part_of(FILENAME) in rank) {
    complain(part_of(FILENAME) " is not one of the layers: " LAYERS)
}

header_in($0) != "" { check(header_in($0)) }

END { exit failed }
