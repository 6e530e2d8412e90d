//go:build unix

// Command bench measures the flis command against its targets, and prints Markdown tables.
// Times are wall-clock and for the whole process. Run it on an otherwise idle machine.
package main

import (
	"flag"
	"fmt"
	"math"
	"runtime"
	"slices"
	"time"

	"flis/internal/testkit"
)

var (
	program  = flag.String("flis", "./flis", "the command to measure")
	paperCap = flag.Duration("cap", time.Minute, "how long the paper engine may take on a graph")
)

func main() {
	flag.Parse()
	fmt.Printf("%s on %s/%s, %d cores\n\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	targets := referenceRows()
	targets = slices.Concat(targets, hardGraphs(), largeTrees(), scaling(), openProblem())
	fmt.Print("\n| work | target | measured | met |\n|---|---|---|---|\n")
	for _, t := range targets {
		fmt.Printf("| %s | %s | %s | %s |\n", t.work, t.goal, t.measured, map[bool]string{true: "yes", false: "**no**"}[t.met])
	}
}

type target struct {
	work, goal, measured string
	met                  bool
}

func referenceRows() []target {
	fmt.Print("| graph | vertices | `auto`, s | engine | `paper`, s | ratio |\n|---|---|---|---|---|---|\n")
	var logSum, slowest float64
	compared, least, right := 0, math.Inf(1), true
	for _, row := range testkit.LeafFunctions() {
		auto := median(5, row.Graph.Graph6(), "-")
		paper := measure(row.Graph.Graph6(), "--engine", "paper", "--timeout", paperCap.String(), "-")
		right = right && auto.matches(row.Leaves) && (!paper.Exact || paper.matches(row.Leaves))
		slowest = max(slowest, auto.seconds)
		ratio, over := paper.seconds/auto.seconds, ""
		if !paper.Exact {
			over = "over "
		}
		if paper.seconds >= 0.1 {
			compared, logSum, least = compared+1, logSum+math.Log(ratio), min(least, ratio)
			fmt.Printf("| %s | %d | %.3f | %s | %s%.1f | %s%.0f× |\n", row.Name, auto.Vertices, auto.seconds, auto.Engine, over, paper.seconds, over, ratio)
		}
	}
	mean := math.Exp(logSum / float64(compared))
	return []target{
		{
			fmt.Sprintf("`auto` against `paper`, geometric mean over the %d rows where `paper` takes 0.1 s or more", compared),
			"50×, and slower on none", fmt.Sprintf("%.0f×; the least is %.0f×", mean, least), mean >= 50 && least >= 1,
		},
		{"every reference row", "exact, 2 s each", fmt.Sprintf("the slowest takes %.2f s", slowest), right && slowest <= 2},
	}
}

func hardGraphs() []target {
	q6 := median(5, "", "--trees", "hypercube:6")
	relabelled := median(5, testkit.Relabel(testkit.Rand(1), testkit.Hypercube(6)).Graph6(), "--trees", "-")
	grid := measure("", "--trees", "grid:12x12")
	moore, cube := median(5, "", "hoffman-singleton"), median(3, "", "grid:4x4x4")
	return []target{
		{"Q6 with witnesses", "10 s", q6.time(), q6.Exact && q6.seconds <= 10},
		{"Q6, relabelled and read as graph6", "10 s", relabelled.time(), relabelled.Exact && slices.Equal(relabelled.Leaves, q6.Leaves) && relabelled.seconds <= 10},
		{"12×12 grid with witnesses", "60 s, 2 GiB", grid.timeAndMemory(), grid.Exact && grid.largestTree() == 102 && grid.seconds <= 60 && grid.megabytes <= 2147},
		{"Hoffman–Singleton, its automorphisms included", "2 s", moore.time(), moore.Exact && moore.seconds <= 2},
		{"4×4×4 grid", "20 s", cube.time(), cube.Exact && cube.seconds <= 20},
	}
}

func largeTrees() (targets []target) {
	for _, board := range []string{"tree:10000", "path:10000", "star:9999"} {
		m := median(3, "", board)
		targets = append(targets, target{"`" + board + "`", "1 s, 200 MB", m.timeAndMemory(), m.Exact && m.seconds <= 1 && m.megabytes <= 200})
	}
	return targets
}

// longSearches are graphs without symmetry, and with it, that take one core some seconds.
var longSearches = []string{"random:70,0.2,1", "grid:4x4x4"}

func scaling() (targets []target) {
	for _, board := range longSearches {
		one, two := median(3, "", "--workers", "1", board), median(3, "", "--workers", "2", board)
		gain := one.seconds / two.seconds
		measured := fmt.Sprintf("%.2f× (%s to %s)", gain, one.time(), two.time())
		targets = append(targets, target{"two threads against one, `" + board + "`", "1.7×", measured, two.Exact && gain >= 1.7})
	}
	return targets
}

func openProblem() []target {
	m := measure("", "--timeout", "30s", "hypercube:7")
	proved, possible := 0, 0
	for ; proved+1 < len(m.Leaves) && m.Leaves[proved+1] == m.Upper[proved+1]; proved++ {
	}
	for size, upper := range m.Upper {
		if upper != testkit.None {
			possible = size
		}
	}
	measured := fmt.Sprintf("%d vertices with %d leaves; proved up to size %d, and that no tree has over %d",
		m.largestTree(), m.Leaves[m.largestTree()], proved, possible)
	return []target{{"Q7, 30 s", "a tree of 65 vertices", measured, m.largestTree() >= 65}}
}
