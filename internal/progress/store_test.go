package progress

import (
	"fmt"
	"strings"
	"testing"

	"flis/internal/testkit/hand"
)

// saved is in the first format. It must open in every release.
const saved = `{"format":"flis-progress","version":1,"results":{"hex-07":{"stars":2,"hints":1},"future-01":{"stars":3,"hints":0}},` +
	`"shapes":{"collect-square-6":["square:..o-oooo-..o"]},"drafts":{"hex-07":{"link":"puzzle=hex-07&selected=1,1&v=1","hints":1,"at":5}}}`

func TestTheFirstFormatOpensWhole(t *testing.T) {
	storage := hand.NewStorage()
	storage.Values[Key] = saved
	Open(storage).Record("hex-01", Result{Stars: 3})
	s := Open(storage)
	if s.Warning != "" || s.Results["hex-07"] != (Result{2, 1}) || len(s.Results) != 3 || len(s.Shapes["collect-square-6"]) != 1 || s.Drafts["hex-07"].At != 5 {
		t.Errorf("got %+v, %q", s.Progress, s.Warning)
	}
}

func TestTwoTabsKeepEachOthersProgress(t *testing.T) {
	storage := hand.NewStorage()
	a, b := Open(storage), Open(storage)
	a.Record("one", Result{3, 2})
	a.Collect("shapes", "x")
	before := storage.Values[Key]
	b.Record("two", Result{1, 0})
	b.Record("one", Result{2, 0})
	b.Collect("shapes", "y")
	storage.Values[Key] = before // as if the two had written at the same moment
	a.Record("one", Result{3, 1})
	b.Sync()
	got := Open(storage)
	if got.Results["one"] != (Result{3, 1}) || got.Results["two"].Stars != 1 || len(got.Shapes["shapes"]) != 2 {
		t.Errorf("got %+v", got.Progress)
	}
}

func TestPlayGoesOnWithoutStorage(t *testing.T) {
	for want, storage := range map[string]*hand.Storage{"blocks": {Blocked: true}, "full": {Full: true}} {
		s := Open(storage)
		s.Record("one", Result{Stars: 3})
		if !strings.Contains(s.Warning, want) || !strings.Contains(s.Export(), `"one"`) {
			t.Errorf("got %q and %s", s.Warning, s.Export())
		}
		*storage = *hand.NewStorage()
		if s.Sync(); s.Warning != "" || Open(storage).Results["one"].Stars != 3 {
			t.Errorf("once storage works: %q, %v", s.Warning, storage.Values)
		}
	}
}

func TestUnreadableDataIsNeverLost(t *testing.T) {
	for _, c := range []struct {
		stored, warning string
		full            bool
	}{
		{saved[:100], "set aside", false},
		{strings.Replace(saved, `"stars":2`, `"stars":9`, 1), "set aside", false},
		{saved[:100], "left as it is", true},
		{strings.Replace(saved, `"version":1`, `"version":2`, 1), "newer release", false},
	} {
		storage := &hand.Storage{Values: map[string]string{Key: c.stored}, Full: c.full}
		s := Open(storage)
		s.Record("one", Result{Stars: 3})
		if !strings.Contains(s.Warning, c.warning) || !strings.Contains(fmt.Sprint(storage.Values), ":"+c.stored) {
			t.Errorf("got %q and %v", s.Warning, storage.Values)
		}
	}
}

func TestImportAddsAndRefusesOtherFiles(t *testing.T) {
	s := Open(hand.NewStorage())
	s.Record("hex-07", Result{Stars: 3})
	for _, text := range []string{"", "[]", `{"results":{}}`, saved[:50]} {
		if s.Import(text) == nil {
			t.Errorf("%q was imported", text)
		}
	}
	other := Open(hand.NewStorage())
	if err := s.Import(saved); err != nil || other.Import(s.Export()) != nil || other.Results["hex-07"].Stars != 3 || len(other.Results) != 2 {
		t.Errorf("got %v, %+v", err, other.Progress)
	}
}

func TestOnlyTheLatestDraftsAndTheEditorsAreKept(t *testing.T) {
	s := Open(hand.NewStorage())
	s.Keep("make", Draft{At: 1})
	for i := range 2 * keptDrafts {
		s.Keep(fmt.Sprint(i), Draft{At: int64(10 + i)})
	}
	if len(s.Drafts) != keptDrafts+1 || s.Drafts["make"].At != 1 || s.Drafts["0"].At != 0 {
		t.Errorf("%d drafts are kept", len(s.Drafts))
	}
}
