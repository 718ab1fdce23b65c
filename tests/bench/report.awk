# Turns lines of `WORKLOAD RUNNER SECONDS KILOBYTES` into tables of ratios, and checks the targets.
# A ratio is the median, over the rounds, of our time divided by the peer's in the same round.
{
    if (!($1 in known) && $1 !~ /^stages:/) workloads[++count] = $1
    known[$1] = 1
    seconds[$1, $2, ++rounds[$1, $2]] = $3
    if ($4 > peak[$1, $2]) peak[$1, $2] = $4
}

function median(values, n,    i, j, value) {
    for (i = 2; i <= n; i++) {
        value = values[i]
        for (j = i; j > 1 && values[j - 1] > value; j--) values[j] = values[j - 1]
        values[j] = value
    }
    return (values[int((n + 1) / 2)] + values[int(n / 2) + 1]) / 2
}

# These give 0 where a peer is not installed.
function milliseconds(name, runner,    i, values) {
    for (i = 1; i <= rounds[name, runner]; i++) values[i] = seconds[name, runner, i] * 1000
    return i > 1 ? median(values, i - 1) : 0
}

function ratio(name, ours, peer,    i, values) {
    for (i = 1; i <= rounds[name, ours] && i <= rounds[name, peer]; i++)
        values[i] = seconds[name, ours, i] / seconds[name, peer, i]
    return i > 1 ? median(values, i - 1) : 0
}

function geometric_mean(ours, peer,    i, sum) {
    if (!count || !ratio(workloads[1], ours, peer)) return 0
    for (i = 1; i <= count; i++) sum += log(ratio(workloads[i], ours, peer))
    return exp(sum / count)
}

function worst_ratio(ours, peer,    i, worst) {
    for (i = 1; i <= count; i++)
        if (ratio(workloads[i], ours, peer) > worst) worst = ratio(workloads[i], ours, peer)
    return worst + 0
}

function cell(pattern, figure) {
    printf " %11s |", figure ? sprintf(pattern, figure) : "-"
}

function heading(title, columns,    names, n, i) {
    n = split(columns, names, ",")
    printf "\n%s\n\n| %-14s |", title, "workload"
    for (i = 1; i <= n; i++) printf " %11s |", names[i]
    printf "\n|----------------|"
    for (i = 1; i <= n; i++) printf "------------:|"
    print ""
}

function time_table(title, ours, peer_list,    peers, n, i, j) {
    n = split(peer_list, peers, ",")
    heading(title, "ms," peer_list)
    for (i = 1; i <= count; i++) {
        printf "| %-14s |", workloads[i]
        cell("%.0f", milliseconds(workloads[i], ours))
        for (j = 1; j <= n; j++) cell("%.2f", ratio(workloads[i], ours, peers[j]))
        print ""
    }
    printf "| %-14s | %11s |", "geometric mean", ""
    for (j = 1; j <= n; j++) cell("%.2f", geometric_mean(ours, peers[j]))
    print ""
}

function memory_table(    i) {
    heading("Peak memory in MB:", "xe run,lua5.4")
    for (i = 1; i <= count; i++) {
        printf "| %-14s |", workloads[i]
        cell("%.1f", peak[workloads[i], "xe"] / 1024)
        cell("%.1f", peak[workloads[i], "lua5.4"] / 1024)
        print ""
    }
}

function target(what, is_measured, figure, most) {
    printf "| %-58s | %7s | %7s | %-12s |\n", what, is_measured ? sprintf("%.2f", figure) : "-", most,
        !is_measured ? "not measured" : figure <= most ? "met" : "MISSED"
}

function ratio_target(what, figure, most) {
    target(what, figure > 0, figure, most)
}

function targets(    i, slowest, excess, extra, short) {
    slowest = worst_ratio("xe", "lua5.4")
    for (i = 1; i <= count; i++) {
        extra = (peak[workloads[i], "xe"] - peak[workloads[i], "lua5.4"]) / 1024
        if (i == 1 || extra > excess) excess = extra
    }
    short = milliseconds("stages:10000-lines", "xe")
    printf "\n| %-58s | %7s | %7s | %-12s |\n", "target", "figure", "at most", ""
    print "|------------------------------------------------------------|--------:|--------:|--------------|"
    ratio_target("xe run against luajit -joff, geometric mean", geometric_mean("xe", "luajit-joff"), 0.6)
    ratio_target("xe run against luajit -joff, worst workload", worst_ratio("xe", "luajit-joff"), 1)
    ratio_target("xe run against lua5.4, worst workload", slowest, 1)
    ratio_target("built against luajit, geometric mean", geometric_mean("built", "luajit"), 1)
    ratio_target("built against xe run, worst workload", worst_ratio("built", "xe"), 1)
    ratio_target("building hello world against cc on an empty C program", ratio("stages:build-hello", "xe", "cc"), 2)
    ratio_target("building 10,000 lines against 1,000", ratio("stages:build-long", "10000", "1000"), 10)
    ratio_target("compiled against Rust, geometric mean", geometric_mean("compiled", "rust"), 1.5)
    ratio_target("compiled against luajit, worst workload", worst_ratio("compiled", "luajit"), 1.2)
    ratio_target("compiled against xe run, worst workload", worst_ratio("compiled", "xe"), 1)
    target("peak memory above lua5.4's in MB, worst workload", slowest > 0, excess, 2)
    ratio_target("hello world against python3", ratio("stages:hello", "xe", "python3"), 0.7)
    ratio_target("100,000 lines against python3", ratio("stages:100000-lines", "xe", "python3"), 1)
    ratio_target("100,000 lines against 10,000", short ? milliseconds("stages:100000-lines", "xe") / short : 0, 13)
    ratio_target("xe lsp, diagnostics for 1,000 lines, in ms", milliseconds("stages:diagnostics", "xe"), 100)
}

END {
    if (count) {
        time_table("xe run, and its time divided by each peer's:", "xe", "lua5.4,luajit-joff,python3")
        time_table("Built, and its time divided by each peer's:", "built", "rust,luajit,xe")
        time_table("Compiled, and its time divided by each peer's:", "compiled", "rust,luajit,xe")
        memory_table()
    }
    targets()
}
