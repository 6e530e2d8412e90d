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
		shelves[len(shelves)-1].Items = append(shelves[len(shelves)-1].Items, s.itemFor(id, item))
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

// itemFor fills in what an item's id and the player's progress say of it.
func (s *Session) itemFor(id puzzle.ID, item Item) Item {
	item.ID = id.String()
	item.Stars, item.Current = s.Progress.Results[item.ID].Stars, item.ID == s.id.String()
	return item
}

// chapter returns the shelf of the campaign that the puzzle is on, or nil.
func (s *Session) chapter() (items []Item) {
	for _, e := range puzzle.Entries() {
		if s.id.Kind == puzzle.Campaign && e.Chapter == s.id.Entry.Chapter {
			items = append(items, s.itemFor(puzzle.ID{Kind: puzzle.Campaign, Entry: e}, Item{Caption: e.Title, Picture: e.Board}))
		}
	}
	return items
}
