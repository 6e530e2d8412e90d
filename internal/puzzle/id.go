package puzzle

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"flis/internal/lattice"
	"flis/internal/suggest"
)

// Kind is a way to play. Ids are in links and in saved progress, so their forms never change.
type Kind string

const (
	Campaign Kind = "campaign" // hex-07
	Daily    Kind = "daily"    // daily-2027-01-31
	Endless  Kind = "endless"  // endless-hex-hard-12345
	Collect  Kind = "collect"  // collect-square-7
	Own      Kind = "own"      // the link holds the puzzle
	Make     Kind = "make"     // the editor
)

// Levels are the difficulties of generated puzzles, easiest first.
var Levels = []string{"easy", "medium", "hard"}

// ID names a puzzle. Which fields are set depends on its kind.
type ID struct {
	Kind    Kind
	Entry   *Entry
	Date    time.Time
	Lattice *lattice.Lattice
	// Level indexes Levels.
	Level int
	// Number is an endless puzzle's seed, or the size of a collection's shapes.
	Number uint64
}

// ParseID reads an id.
func ParseID(text string) (ID, error) {
	if i := slices.IndexFunc(Entries(), func(e *Entry) bool { return e.ID == text }); i >= 0 {
		return ID{Kind: Campaign, Entry: Entries()[i]}, nil
	}
	fields := strings.Split(text, "-")
	id := ID{Kind: Kind(fields[0])}
	number, numberFault := strconv.ParseUint(fields[len(fields)-1], 10, 64)
	if len(fields) > 1 {
		id.Lattice, id.Number = lattice.Named(fields[1]), number
	}
	switch id.Kind {
	case Own, Make:
		if len(fields) == 1 {
			return id, nil
		}
	case Daily:
		return ParseDate(strings.Join(fields[1:], "-"))
	case Endless:
		if len(fields) == 4 && id.Lattice != nil && numberFault == nil && slices.Contains(Levels, fields[2]) {
			id.Level = slices.Index(Levels, fields[2])
			return id, nil
		}
	case Collect:
		if len(fields) == 3 && id.Lattice != nil && numberFault == nil && slices.Contains(Collections[id.Lattice], int(number)) {
			return id, nil
		}
	}
	return ID{}, fmt.Errorf("there is no puzzle %s", suggest.Quote(text))
}

// ParseDate returns the id of a day's puzzle.
func ParseDate(text string) (ID, error) {
	date, err := time.Parse(time.DateOnly, text)
	if err != nil {
		return ID{}, fmt.Errorf("%s is no date: write it as 2027-01-31", suggest.Quote(text))
	}
	return DailyOn(date), nil
}

// week is the lattice and the level of each weekday's puzzle, from Sunday on.
var week = [7]struct {
	lattice *lattice.Lattice
	level   int
}{
	{lattice.Hex, 2}, {lattice.Square, 0}, {lattice.Hex, 0}, {lattice.Triangle, 1}, {lattice.Square, 1}, {lattice.Cubic, 1}, {lattice.Square, 2},
}

// DailyOn returns the id of the puzzle of a calendar day, which is the same in every time zone.
func DailyOn(day time.Time) ID {
	year, month, date := day.Date()
	plan := week[day.Weekday()]
	return ID{
		Kind: Daily, Date: time.Date(year, month, date, 0, 0, 0, 0, time.UTC),
		Lattice: plan.lattice, Level: plan.level, Number: uint64(10000*year + 100*int(month) + date),
	}
}

// Collections lists, by lattice, the sizes whose fully leafed shapes are few enough to collect. Sizes may be added, never removed.
var Collections = map[*lattice.Lattice][]int{
	lattice.Square:   {6, 7, 8, 10, 11, 12, 14, 16, 17},
	lattice.Hex:      {5, 7, 9, 10, 11, 13},
	lattice.Triangle: {7, 9, 11, 13, 15},
	lattice.Cubic:    {5, 8, 11, 12, 14},
}

func (id ID) String() string {
	switch id.Kind {
	case Campaign:
		return id.Entry.ID
	case Daily:
		return "daily-" + id.Date.Format(time.DateOnly)
	case Endless:
		return fmt.Sprintf("endless-%s-%s-%d", id.Lattice.Name, Levels[id.Level], id.Number)
	case Collect:
		return fmt.Sprintf("collect-%s-%d", id.Lattice.Name, id.Number)
	}
	return string(id.Kind)
}
