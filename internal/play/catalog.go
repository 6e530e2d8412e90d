package play

import (
	"fmt"
	"strings"

	"flis/internal/lattice"
	"flis/internal/puzzle"
)

// Shelf is a row of the puzzle chooser.
type Shelf struct {
	Title string `json:"title"`
	Items []Item `json:"items"`
}

// Item is a puzzle to choose. It shows the picture of a board, or else a short text.
type Item struct {
	ID      string `json:"id"`
	Caption string `json:"caption"`
	Picture string `json:"picture,omitempty"`
	Text    string `json:"text,omitempty"`
	// Stars is -1 where there are none to earn.
	Stars   int  `json:"stars"`
	Current bool `json:"current"`
}

// Catalog returns the shelves for a kind of puzzle. Endless puzzles are those of the seed.
func (s *Session) Catalog(kind puzzle.Kind, seed uint64) (shelves []Shelf) {
	add := func(shelf string, id puzzle.ID, item Item) {
		if len(shelves) == 0 || shelves[len(shelves)-1].Title != shelf {
			shelves = append(shelves, Shelf{Title: shelf})
		}
		item.ID, item.Stars, item.Current = id.String(), s.Progress.Results[id.String()].Stars, s.Started() && id.String() == s.id.String()
		shelves[len(shelves)-1].Items = append(shelves[len(shelves)-1].Items, item)
	}
	switch kind {
	case puzzle.Campaign:
		for _, e := range puzzle.Entries() {
			add(e.Chapter, puzzle.ID{Kind: kind, Entry: e}, Item{Caption: e.Title, Picture: e.Board})
		}
	case puzzle.Daily:
		const daysShown = 24
		for ago := range daysShown {
			id := puzzle.DailyOn(s.Now().AddDate(0, 0, -ago))
			item := Item{Caption: id.Date.Format("Mon 2 Jan"), Picture: id.Lattice.Name}
			if ago == 0 {
				item.Caption = "Today"
			}
			add("One a day, the same for everyone", id, item)
		}
	case puzzle.Endless:
		for _, l := range lattice.All {
			for level, name := range puzzle.Levels {
				add(latticeTitles[l], puzzle.ID{Kind: kind, Lattice: l, Level: level, Number: seed}, Item{Caption: strings.ToUpper(name[:1]) + name[1:], Picture: l.Name})
			}
		}
	case puzzle.Collect:
		for _, l := range lattice.All {
			for _, size := range puzzle.Collections[l] {
				id := puzzle.ID{Kind: kind, Lattice: l, Number: uint64(size)}
				add(latticeTitles[l], id, Item{Caption: fmt.Sprintf("%d found", len(s.Progress.Shapes[id.String()])), Text: fmt.Sprintf("Size %d", size)})
			}
		}
	case puzzle.Make:
		shelves = []Shelf{{Title: "Shape a board, and the solver sets its par"}}
		for _, l := range lattice.All {
			shelves[0].Items = append(shelves[0].Items, Item{ID: "make-" + l.Name, Caption: latticeTitles[l], Picture: l.Name, Stars: -1})
		}
	}
	return shelves
}

func (s *Session) chapter() []Item {
	if s.id.Kind == puzzle.Campaign {
		for _, shelf := range s.Catalog(puzzle.Campaign, 0) {
			if shelf.Title == s.id.Entry.Chapter {
				return shelf.Items
			}
		}
	}
	return nil
}
