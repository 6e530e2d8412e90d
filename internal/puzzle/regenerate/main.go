// Command regenerate proves and measures the campaign. It writes the
// pars that the page embeds, and the table of the docs, to the two files it is given.
package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"strings"

	"flis/internal/board"
	"flis/internal/engine"
	"flis/internal/puzzle"
	"flis/internal/puzzle/setter"
)

const heading = "# The campaign\n\n`make puzzles` writes this page. [play.md](play.md#difficulty) explains the last two columns.\n"

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: regenerate PARS TABLE")
	}
	pars, table, chapter := "id\tpar\tsolutions\tgreedy_per_mille\tsolution\n", heading, ""
	for _, e := range puzzle.Entries() {
		p, d, err := setter.Setter{Pulse: engine.Never}.Measure(e.Puzzle)
		if err != nil || p.Par == puzzle.NoTree {
			log.Fatalf("%s has no solution (%v)", e.ID, err)
		}
		pars += fmt.Sprintf("%s\t%d\t%d\t%d\t%s\n", e.ID, p.Par, d.Solutions, d.Greedy, strings.Trim(fmt.Sprint(p.Solution), "[]"))
		if e.Chapter != chapter {
			chapter = e.Chapter
			table += "\n## " + chapter + "\n\n| id | title | board | required | size | par | solutions | greedy wins |\n|---|---|--:|--:|--:|--:|--:|--:|\n"
		}
		b, _ := board.Parse(p.Board) // Measure has read it
		size := "any"
		if p.Size > 0 {
			size = fmt.Sprint(p.Size)
		}
		table += fmt.Sprintf("| %s | %s | %d | %d | %s | %d | %d | %.1f%% |\n", e.ID, e.Title, b.Graph.Order(), len(p.Required), size, p.Par, d.Solutions, float64(d.Greedy)/10)
	}
	if err := errors.Join(os.WriteFile(os.Args[1], []byte(pars), 0o644), os.WriteFile(os.Args[2], []byte(table), 0o644)); err != nil {
		log.Fatal(err)
	}
}
