package cli

import (
	"context"
	"flag"
	"fmt"

	"flis/internal/board"
	"flis/internal/puzzle"
	"flis/internal/puzzle/setter"
)

var puzzlesCommand = command{
	name:     "puzzles",
	about:    "List the campaign's puzzles, or one day's",
	examples: []string{"flis puzzles", "flis puzzles --json --daily 2027-01-31"},
	define: func(flags *flag.FlagSet) action {
		asJSON := flags.Bool("json", false, "print one line of JSON a puzzle, with a solution")
		daily := flags.String("daily", "", "print the puzzle of this `date`, such as 2027-01-31")
		return func(ctx context.Context, console Console, _ []string) error {
			entries := puzzle.Entries()
			if *daily != "" {
				id, err := puzzle.ParseDate(*daily)
				if err != nil {
					return usageError(err.Error())
				}
				e := &puzzle.Entry{ID: id.String(), Title: id.Date.Format("Monday")}
				if e.Puzzle, e.Difficulty, err = (setter.Setter{Pulse: ctx.Err}).Generate(id); err != nil {
					return err
				}
				entries = []*puzzle.Entry{e}
			}
			return printPuzzles(console, entries, *asJSON)
		}
	},
}

// printedPuzzle is a public format. Its vertices are numbered as in its graph6, and Names has their names on the page.
type printedPuzzle struct {
	ID       string   `json:"id"`
	Graph6   string   `json:"graph6"`
	Required []int    `json:"required"`
	Size     *int     `json:"size"`
	Par      int      `json:"par"`
	Solution []int    `json:"solution"`
	Board    string   `json:"board"`
	Names    []string `json:"names"`
}

func printPuzzles(console Console, entries []*puzzle.Entry, asJSON bool) error {
	rows := []string{"id\ttitle\tboard\tsize\tpar\tsolutions\tgreedy wins"}
	for _, e := range entries {
		b, err := board.Parse(e.Board)
		if err != nil {
			return err
		}
		p, size := printedPuzzle{e.ID, b.Graph.Graph6(), e.Required, nil, e.Par, e.Solution, e.Board, b.Names(b.Vertices())}, "any"
		if e.Size > 0 {
			p.Size, size = &e.Size, fmt.Sprint(e.Size)
		}
		rows = append(rows, fmt.Sprintf("%s\t%s\t%d\t%s\t%d\t%d\t%.1f%%", e.ID, e.Title, b.Graph.Order(), size, e.Par, e.Solutions, float64(e.Greedy)/10))
		if asJSON {
			if err := console.printJSON(p); err != nil {
				return err
			}
		}
	}
	if asJSON {
		return nil
	}
	return console.print(columns(rows))
}
