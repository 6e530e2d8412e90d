// Package progress is what a player has achieved, and its keeping in the browser.
package progress

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"

	"flis/internal/puzzle"
)

const (
	format  = "flis-progress"
	version = 1
	// keptDrafts bounds the unfinished positions, which are most of the size.
	keptDrafts = 120
)

// Progress is stored and exported as JSON: a field may be added but never changed.
// Its maps go by puzzle id. Ids that this release does not know are kept.
type Progress struct {
	Format  string            `json:"format"`
	Version int               `json:"version"`
	Results map[string]Result `json:"results"`
	// Shapes holds each collection's finds, sorted, as the names of their boards.
	Shapes map[string][]string `json:"shapes"`
	Drafts map[string]Draft    `json:"drafts"`
}

// Result is the best outcome of a puzzle.
type Result struct {
	Stars int `json:"stars"`
	Hints int `json:"hints"`
}

// Draft is a puzzle as it was left.
type Draft struct {
	Link  string `json:"link"`
	Hints int    `json:"hints"`
	// At is in milliseconds since 1970.
	At int64 `json:"at"`
}

func empty() *Progress {
	return &Progress{format, version, map[string]Result{}, map[string][]string{}, map[string]Draft{}}
}

var errNewer = errors.New("it is from a newer release")

func parse(text string) (*Progress, error) {
	var header struct {
		Format  string
		Version int
	}
	if json.Unmarshal([]byte(text), &header) != nil || header.Format != format || header.Version < 1 {
		return nil, errors.New("it is not a file of progress from Fully Leafed")
	}
	if header.Version > version {
		return nil, errNewer
	}
	var p Progress
	if err := json.Unmarshal([]byte(text), &p); err != nil {
		return nil, errors.New("it is damaged")
	}
	for id, r := range p.Results {
		if r.Stars < 0 || r.Stars > puzzle.MostStars || r.Hints < 0 {
			return nil, fmt.Errorf("its result for %.40s is damaged", id)
		}
	}
	return &p, nil
}

func (p *Progress) encode() string {
	text, _ := json.Marshal(p) // it holds only numbers and strings
	return string(text)
}

// merge takes the better result, the later draft, and every shape. The order of merging
// makes no difference, which is why tabs and imports cannot erase each other's progress.
func (p *Progress) merge(other *Progress) {
	for id, theirs := range other.Results {
		if ours, ok := p.Results[id]; !ok || cmp.Or(theirs.Stars-ours.Stars, ours.Hints-theirs.Hints) > 0 {
			p.Results[id] = theirs
		}
	}
	for id, shapes := range other.Shapes {
		p.Shapes[id] = slices.Compact(slices.Sorted(slices.Values(slices.Concat(p.Shapes[id], shapes))))
	}
	for id, theirs := range other.Drafts {
		if ours, ok := p.Drafts[id]; !ok || cmp.Or(cmp.Compare(theirs.At, ours.At), cmp.Compare(theirs.Link, ours.Link), theirs.Hints-ours.Hints) > 0 {
			p.Drafts[id] = theirs
		}
	}
	if len(p.Drafts) > keptDrafts {
		latestFirst := func(a, b string) int { return cmp.Or(cmp.Compare(p.Drafts[b].At, p.Drafts[a].At), cmp.Compare(a, b)) }
		for _, id := range slices.SortedFunc(maps.Keys(p.Drafts), latestFirst)[keptDrafts:] {
			if id != string(puzzle.Make) { // the player's own work
				delete(p.Drafts, id)
			}
		}
	}
}
