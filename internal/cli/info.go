package cli

import (
	"context"
	"flag"
	"fmt"
	"strings"

	"flis/core/graph"
	"flis/internal/board"
)

var infoCommand = command{
	name:     "info",
	operands: "GRAPH",
	about:    "Count a graph's vertices, edges and components",
	examples: []string{"flis info karate"},
	define: func(flags *flag.FlagSet) action {
		asJSON := flags.Bool("json", false, "print one line of JSON a graph")
		return func(ctx context.Context, console Console, operands []string) error {
			return eachGraph(ctx, operands[0], console, func(title string, g *graph.Graph) error {
				i := info{g.Order(), g.EdgeCount(), len(g.Components())}
				text := fmt.Sprintf("%s: %d vertices, %d edges, %d connected component(s)\n", title, i.Vertices, i.Edges, i.Components)
				return console.printEither(*asJSON, i, text)
			})
		}
	},
}

// info is a public format.
type info struct {
	Vertices   int `json:"vertices"`
	Edges      int `json:"edges"`
	Components int `json:"components"`
}

var boardsCommand = command{
	name:     "boards",
	about:    "List the boards that can be named",
	examples: []string{"flis boards"},
	define: func(*flag.FlagSet) action {
		return func(_ context.Context, console Console, _ []string) error {
			var rows []string
			for _, kind := range board.Kinds() {
				rows = append(rows, strings.TrimSuffix(kind.Name+":"+kind.Parameters, ":")+"\t"+kind.About)
			}
			return console.print(columns(rows))
		}
	},
}
