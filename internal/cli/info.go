package cli

import (
	"context"
	"flag"
	"strings"

	"flis/internal/board"
)

var infoCommand = command{
	name:     "info",
	operands: "GRAPH",
	about:    "Say what was read: the format, the counts, and anything dropped",
	examples: []string{"flis info karate", "flis info --json network.graphml"},
	define: func(flags *flag.FlagSet) action {
		asJSON := flags.Bool("json", false, "print one line of JSON a graph")
		return func(ctx context.Context, console Console, operands []string) error {
			console.headingsShown = !*asJSON
			return eachInput(ctx, operands[0], console, func(in input) error {
				if !*asJSON {
					return console.print(in.heading())
				}
				return console.printJSON(info{in.Order(), in.EdgeCount(), len(in.Components()), in.Format, in.notes()})
			})
		}
	},
}

// info is a public format.
type info struct {
	Vertices   int `json:"vertices"`
	Edges      int `json:"edges"`
	Components int `json:"components"`
	// Format is a value of --input. A board has none.
	Format string `json:"format,omitempty"`
	// Notes are sentences for people, whose wording may change.
	Notes []string `json:"notes,omitempty"`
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
