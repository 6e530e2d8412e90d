package explore

import (
	"encoding/json"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"flis/internal/geom"
	"flis/internal/testkit"
	"flis/internal/testkit/fakehost"
)

type user struct {
	*Session
	t     *testing.T
	host  *fakehost.Host
	clock time.Time
}

func visit(t *testing.T, link string) *user { return reload(t, link, nil) }

func reload(t *testing.T, link string, memo []byte) *user {
	u := &user{t: t, host: fakehost.New(t, 2), clock: time.Unix(1e9, 0)}
	u.Session = New(u.host.Pool, geom.Pt(900, 600), func() time.Time { return u.clock })
	u.Start(link, memo)
	return u
}

func (u *user) on(name string) Pointer {
	at, err := u.Locate(name)
	if err != nil {
		u.t.Fatal(err)
	}
	return Pointer{At: at}
}

func (u *user) click(names ...string) {
	for _, name := range names {
		u.drag(name, name)
	}
}

func (u *user) drag(from, to string) {
	start, end := u.on(from), u.on(to)
	u.Press(start)
	u.Release(end)
}

func (u *user) selected() string { return strings.Join(u.State().Selected, " ") }

func (u *user) expect(got, want any) {
	u.t.Helper()
	if !reflect.DeepEqual(got, want) {
		u.t.Fatalf("got %v, want %v", got, want)
	}
}

func TestVerdicts(t *testing.T) {
	for link, want := range map[string]string{
		"":                                      "A tree, 1 leaf short of the best.",
		"board=hex&selected=0,0;1,0;0,1":        "Not a tree: 3 cells form a loop.",
		"board=hex&selected=0,0;1,0;0,1;5,5":    "Not a tree: it is in 2 separate pieces, and 3 cells form a loop.",
		"board=complete:4&selected=0;1;2;3":     "Not a tree: it has 3 loops, one of which is traced.",
		"board=wheel:6&selected=0;1;3;5":        "Fully leafed! No tree of 4 vertices has more.",
		"board=hex&selected=0,0;1,0&region=0,0": "The tree leaves the region, so it is measured against the whole lattice.",
	} {
		u := visit(t, link)
		u.expect(u.Panel().Verdict, want)
	}
}

func TestOnlyProvedOrPublishedValuesAreOptima(t *testing.T) {
	u := visit(t, "board=hypercube:4&selected=0;1;3;7;15;14")
	u.expect(*u.Status().Optimum, 3)
	u.expect(u.Panel().Source.Kind, "table")
	u.host.Drain()
	u.expect(u.Panel().Source.Kind, "solver")

	u.OpenLink("board=hypercube:8&selected=0;1;3;7")
	u.expect(u.Status().Optimum, (*int)(nil))
	u.expect(u.host.Running(), 0)
}

func TestASecondFingerTakesBackTheFirstOnesStroke(t *testing.T) {
	u := visit(t, "board=square")
	finger := func(id int, name string) Pointer { return Pointer{ID: id, At: u.on(name).At, Touch: true} }
	u.Press(finger(1, "0,0"))
	u.Drag(finger(1, "1,0"))
	u.expect(u.selected(), "0,0 1,0")
	u.Press(finger(2, "3,0"))
	u.Release(finger(2, "3,0"))
	u.Release(finger(1, "2,0"))
	u.expect(u.selected(), "")
	u.expect(u.Panel().Flags["canUndo"], false)
}

func TestPageKeysReachEveryVertex(t *testing.T) {
	u := visit(t, "board=karate")
	for range 34 {
		u.Key("PageDown", false)
		u.Key(" ", false)
	}
	u.expect(u.Status().Size, 34)
}

func TestATreeThatArrivesLaterIsOneStepAndLosesNothing(t *testing.T) {
	const own = "0,0 1,0 2,0 3,0 4,0 5,0"
	u := visit(t, "board=grid:6x6&selected="+strings.ReplaceAll(own, " ", ";"))
	u.ShowOptimal(6)
	u.expect(u.selected(), own)
	u.host.Drain()
	u.expect(u.Status().Leaves, 4)
	u.Undo()
	u.expect(u.selected(), own)
}

func TestAnEditCancelsTheWaitForATree(t *testing.T) {
	u := visit(t, "board=grid:6x6")
	u.ShowOptimal(12)
	u.click("2,2")
	u.host.Drain()
	u.expect(u.selected(), "2,2")
}

func TestAnUnaskedSolveGivesUp(t *testing.T) {
	u := visit(t, "board=hypercube:7")
	u.host.Until(func() bool {
		u.clock = u.clock.Add(time.Second)
		return u.host.Running() == 0
	})
	u.expect(u.Panel().Solver.Label, "Solve")
	u.Solve()
	messages := 0
	u.host.Until(func() bool {
		u.clock = u.clock.Add(time.Second)
		messages++
		return messages > 8
	})
	u.expect(u.Panel().Solver.Label, "Stop")
}

func TestBrowsingMeetsEveryOptimalTreeOnce(t *testing.T) {
	for _, c := range []struct {
		link        string
		size, count int
		caption     string
	}{
		{"board=square", 11, 74, "1 of 74 optimal shapes"},
		{"board=petersen", 6, 15, "1 of 15 optimal trees"},
		{"board=karate", 19, 1207, "1 of 1,207 optimal trees"},
	} {
		u := visit(t, c.link)
		u.ShowOptimal(c.size)
		u.host.Drain()
		u.expect(u.Panel().Browsing, c.caption)
		first, seen := u.selected(), map[string]bool{}
		for range c.count {
			seen[u.selected()] = true
			u.expect(u.Panel().Tone, "best")
			u.StepTree(1)
			u.host.Drain()
		}
		u.expect(len(seen), c.count)
		u.expect(u.selected(), first)
		u.Clear()
		u.expect(u.Panel().Flags["browsing"], false)
	}
}

func TestAReloadKeepsHistoryAndProofs(t *testing.T) {
	u := visit(t, "board=square")
	u.Act("tool-region")
	u.drag("0,0", "3,3")
	u.host.Drain()
	u.ShowOptimal(12)
	link, memo := u.State().Link(), u.Memo()

	again := reload(t, link, memo)
	again.expect(again.host.Started, 0)
	again.expect(*again.Status().Optimum, 4)
	again.Undo()
	again.expect(len(again.State().Region), 16)
	again.expect(again.selected(), "")

	elsewhere := reload(t, "board=hex", memo)
	elsewhere.expect(elsewhere.Panel().Flags["canUndo"], false)

	for _, damaged := range []string{"{", strings.Replace(string(memo), `"size":12,"leaves":4`, `"size":12,"leaves":3`, 1)} {
		fresh := reload(t, link, []byte(damaged))
		fresh.expect(fresh.host.Started, 1)
	}
}

func TestHistoryIsBounded(t *testing.T) {
	u := visit(t, "board=square")
	for range 3 * historySteps {
		u.click("0,0")
	}
	u.expect(len(u.history.undo), historySteps)
}

// Whatever is done, the link restores the state, and undoing it all leads back to the start.
func TestRandomUse(t *testing.T) {
	boards := []string{"square", "hex", "triangle", "cubic", "petersen", "grid:3x3x2", "grid:3x4", "g6:?", "complete:1"}
	keys := []string{"ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", " ", "PageUp", "PageDown", "w", "a", "0", "+"}
	names := slices.Sorted(maps.Keys(actions))
	for seed := range uint64(30) {
		r, u := testkit.Rand(seed), visit(t, "board=square&selected=0,0")
		for range 300 {
			p := Pointer{ID: r.IntN(2), At: geom.Pt(300+300*r.Float64(), 200+200*r.Float64()), Touch: r.IntN(2) == 0, Alternate: r.IntN(8) == 0}
			switch r.IntN(12) {
			case 0, 1:
				u.Press(p)
			case 2:
				u.Drag(p)
			case 3, 4, 5:
				u.Release(p)
			case 6, 7:
				u.Act(names[r.IntN(len(names))])
			case 8:
				u.Key(keys[r.IntN(len(keys))], r.IntN(2) == 0)
			case 9:
				u.ShowOptimal(r.IntN(14) - 1)
			case 10:
				u.DragSize(r.Float64(), r.IntN(2) == 0)
			case 11:
				_ = u.OpenBoard(boards[r.IntN(len(boards))]) // all are valid
			}
			if r.IntN(40) == 0 && len(u.position.Region) < 30 {
				u.host.Drain()
			}
			u.Frame()
			if _, err := json.Marshal([]any{u.Panel(), u.Chart(), u.State()}); err != nil {
				t.Fatal(err)
			}
		}
		u.Cancel(0)
		u.Cancel(1)
		u.DragSize(0, true)
		u.expect(visit(t, u.State().Link()).State().Link(), u.State().Link())
		for u.Panel().Flags["canUndo"] {
			u.Undo()
		}
		u.expect(u.position.state().Link(), "board=square&selected=0,0&v=1")
	}
}
