package cli

import (
	"fmt"
	"strings"

	"flis/internal/engine"
	"flis/internal/report"
)

func printReport(console Console, heading func() string, r *report.Report, asJSON bool) error {
	if asJSON {
		return console.printJSON(r)
	}
	return console.print(heading() + table(r))
}

type column struct {
	heading string
	cell    func(size int) string
}

func columnsOf(r *report.Report) []column {
	values := func(list []report.Value) func(int) string {
		return func(size int) string {
			if list[size] == engine.None {
				return "-"
			}
			return fmt.Sprint(int(list[size]))
		}
	}
	shown := []column{{"size", func(size int) string { return fmt.Sprint(size) }}, {"leaves", values(r.Leaves)}}
	if !r.Exact {
		shown = append(shown, column{"at most", values(r.Upper)})
	}
	if len(r.Counts) > 0 {
		shown = append(shown, column{"count", func(size int) string { return *r.Counts[size] }})
	}
	if r.Trees != nil {
		shown = append(shown, column{"tree", func(size int) string { return strings.Join(r.Trees[size], " ") }})
	}
	return shown
}

func table(r *report.Report) string {
	largest := r.Vertices
	for largest >= 0 && r.Upper[largest] == engine.None {
		largest--
	}
	shown := columnsOf(r)
	row := func(cell func(column) string) string {
		cells := make([]string, len(shown))
		for i, c := range shown {
			cells[i] = cell(c)
		}
		return strings.TrimRight(strings.Join(cells, "\t"), "\t")
	}
	rows := []string{row(func(c column) string { return c.heading })}
	for size := range largest + 1 {
		if r.Wants(size) {
			rows = append(rows, row(func(c column) string { return c.cell(size) }))
		}
	}
	var text string
	switch {
	case len(rows) == 1:
		text = "There is no such tree.\n"
	case largest < r.Vertices && r.Size == 0:
		text = columns(rows) + fmt.Sprintf("No tree has %d vertices or more.\n", largest+1)
	default:
		text = columns(rows)
	}
	if r.Exact {
		return text + fmt.Sprintf("Exact: proved by the %s engine.\n", r.Engine)
	}
	return text + "Not exact: the leaves are the best found, beside a proved bound.\n"
}
