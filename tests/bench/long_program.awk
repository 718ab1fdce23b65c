# Writes a program of about `lines` lines in XE, or with `language=py` its twin in Python: many small
# functions, each called once. It measures the stages, since it has next to nothing to run.
BEGIN {
    keyword = language == "py" ? "def" : "function"
    count = language == "py" ? "len" : "length"
    print "total = 0"
    for (i = 0; i < lines / 10; i++) {
        printf "%s step%d(value, limit):\n", keyword, i
        printf "    scaled = value * %d + %d\n", i % 7 + 1, i % 13
        print "    if scaled > limit:"
        print "        scaled = scaled % limit"
        printf "    parts = [scaled, value, %d]\n", i
        printf "    label = \"step %d\"\n", i
        print "    while scaled > 500:"
        print "        scaled = scaled - 250"
        printf "    return scaled + parts[1] %% 2 + %s(label)\n", count
        printf "total = step%d(total, 1000)\n", i
    }
    print "print(total)"
}
