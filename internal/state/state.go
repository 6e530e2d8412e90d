// Package state is the page's state as plain data: the JSON of flis.getState, and the link.
// Users keep both, so a field may be added but never changed.
package state

import (
	"encoding/json"
	"errors"
	"fmt"
)

// Version is the newest format that this release reads, and the one it writes.
const Version = 1

// State is a position and the way it is looked at. It needs a Board or a Puzzle.
type State struct {
	Version  int      `json:"version"`
	Board    string   `json:"board"`
	Selected []string `json:"selected"`
	// Region holds the marked cells of an unbounded lattice.
	Region []string `json:"region,omitempty"`

	// Puzzle is the id of the puzzle being played. Without one, the state is that of the Explore tab.
	Puzzle string `json:"puzzle,omitempty"`
	// Required and Size are the puzzle's pinned vertices and its number of vertices, or 0 for any.
	Required []string `json:"required,omitempty"`
	Size     int      `json:"size,omitempty"`
	// Revealed is true while the selection stems from a shown solution.
	Revealed bool `json:"revealed,omitempty"`

	// Style is "graph" for a lattice drawn as vertices and edges, else "" or "tiles".
	Style string `json:"style,omitempty"`
	// Labels is false to hide the vertices' names.
	Labels *bool `json:"labels,omitempty"`
	// Layer is the z of the layer being edited.
	Layer *int `json:"layer,omitempty"`
	// View is the x and y of the middle of the board, and the units across its shorter side.
	View []float64 `json:"view,omitempty"`
	// Turn is the yaw and pitch of the 3D view, in degrees.
	Turn []float64 `json:"turn,omitempty"`
}

// FromJSON reads a state.
func FromJSON(text []byte) (State, error) {
	var s State
	if err := json.Unmarshal(text, &s); err != nil {
		if mismatch := (*json.UnmarshalTypeError)(nil); errors.As(err, &mismatch) && mismatch.Field != "" {
			return s, fmt.Errorf("%s cannot hold a %s; vertex names, for one, are strings", mismatch.Field, mismatch.Value)
		}
		return s, errors.New("a state is an object with board and selected")
	}
	return s, s.check()
}

func (s *State) check() error {
	const farthest = 1e7
	inRange := func(numbers []float64) bool {
		for _, x := range numbers {
			if ok := x >= -farthest && x <= farthest; !ok {
				return false
			}
		}
		return true
	}
	var faults []error
	if s.Version > Version {
		faults = append(faults, fmt.Errorf("it is in format %d, from a newer release than this one", s.Version))
	}
	if s.Size < 0 {
		s.Size, faults = 0, append(faults, errors.New("size cannot be negative"))
	}
	if s.Style != "" && s.Style != "tiles" && s.Style != "graph" {
		s.Style, faults = "", append(faults, errors.New("style must be tiles or graph"))
	}
	if s.View != nil && (len(s.View) != 3 || !inRange(s.View) || s.View[2] <= 0) {
		s.View, faults = nil, append(faults, errors.New("view must be three numbers: x, y and a positive span"))
	}
	if s.Turn != nil && (len(s.Turn) != 2 || !inRange(s.Turn)) {
		s.Turn, faults = nil, append(faults, errors.New("turn must be two angles"))
	}
	return errors.Join(faults...)
}
