package cli

import (
	"fmt"
	"strings"

	"flis/core/solver"
	"flis/internal/report"
)

// printReport prints a result, and returns errStopped if it is not exact.
func printReport(console Console, title string, r *report.Report, asJSON bool) (err error) {
	if asJSON {
		err = console.printJSON(r)
	} else {
		err = console.print(table(title, r))
	}
	if err == nil && !r.Exact {
		return errStopped
	}
	return err
}

func table(title string, r *report.Report) string {
	cell := func(v report.Value) string {
		if v == solver.None {
			return "-"
		}
		return fmt.Sprint(int(v))
	}
	row := func(size, leaves, upper, tree string) string {
		cells := []string{size, leaves}
		if !r.Exact {
			cells = append(cells, upper)
		}
		if r.Trees != nil {
			cells = append(cells, tree)
		}
		return strings.Join(cells, "\t")
	}
	largest := r.Vertices
	for largest >= 0 && r.Upper[largest] == solver.None {
		largest--
	}
	rows := []string{row("size", "leaves", "at most", "tree")}
	for size := range largest + 1 {
		var tree []string
		if r.Trees != nil {
			tree = r.Trees[size]
		}
		rows = append(rows, row(fmt.Sprint(size), cell(r.Leaves[size]), cell(r.Upper[size]), strings.Join(tree, " ")))
	}
	text := fmt.Sprintf("%s: %d vertices, %d edges\n", title, r.Vertices, r.Edges) + columns(rows)
	if largest < r.Vertices {
		text += fmt.Sprintf("No tree has %d vertices or more.\n", largest+1)
	}
	if r.Exact {
		return text + fmt.Sprintf("Exact: proved by the %s engine.\n", r.Engine)
	}
	return text + "Not exact: the leaves are the best found, beside a proved bound.\n"
}
