# Writes an XE program of about `lines` lines, all at the top level, with many text variables.
BEGIN {
    print "items = [1]\nt = 0"
    for (i = 0; i < lines / 5; i++) {
        printf "a%d = \"row \" + (t + %d)\nitems = items + [a%d]\n", i, i, i
        printf "if length(a%d) > %d:\n    t = t + length(items[%d] + \"\")\nprint(a%d, t)\n", i, i, i, i
    }
}
