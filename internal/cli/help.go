package cli

import (
	"flag"
	"fmt"
	"strings"
	"text/tabwriter"
)

const aboutGraphs = "GRAPH is a board (see flis boards), a file, or - for standard input. A file's format is recognised by its content:\n" +
	"graph6, edge list, CSV, adjacency list or matrix, DIMACS, Matrix Market, DOT, GML, GraphML, JSON, a picture and more.\n"

// columns aligns rows whose cells are separated by tabs.
func columns(rows []string) string {
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	_, _ = fmt.Fprintln(table, strings.Join(rows, "\n")) // a strings.Builder does not fail
	_ = table.Flush()
	return text.String()
}

func overview() string {
	var rows []string
	for _, c := range commands {
		rows = append(rows, fmt.Sprintf("  %s %s\t%s", c.name, c.operands, c.about))
	}
	return "flis finds the induced subtrees of a graph that have the most leaves.\n\nCommands:\n" + columns(rows) +
		"\n" + aboutGraphs + "Try flis solve petersen, or flis help solve.\n"
}

func (c command) synopsis() string {
	return strings.TrimSpace("flis " + c.name + " [flags] " + c.operands)
}

func (c command) help(flags *flag.FlagSet) string {
	text := fmt.Sprintf("Usage: %s\n\n%s.\n", c.synopsis(), c.about)
	if strings.Contains(c.operands, "GRAPH") {
		text += aboutGraphs
	}
	var rows []string
	flags.VisitAll(func(f *flag.Flag) {
		value, usage := flag.UnquoteUsage(f)
		rows = append(rows, fmt.Sprintf("  --%s %s\t%s", f.Name, value, usage))
	})
	if len(rows) > 0 {
		text += "\nFlags:\n" + columns(rows)
	}
	return text + "\nExamples:\n  " + strings.Join(c.examples, "\n  ") + "\n"
}
