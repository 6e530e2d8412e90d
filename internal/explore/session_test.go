package explore

import (
	"strings"
	"testing"
	"time"

	"flis/internal/geom"
	"flis/internal/state"
	"flis/internal/tabletop"
	"flis/internal/testkit/fakehost"
	"flis/internal/testkit/hand"
)

type user struct {
	*Session
	hand.Hand
	host  *fakehost.Host
	clock time.Time
}

func visit(t *testing.T, link string) *user { return reload(t, link, nil) }

func reload(t *testing.T, link string, memo []byte) *user {
	u := &user{host: fakehost.New(t, 2), clock: time.Unix(1e9, 0)}
	u.Session = New(u.host.Pool, geom.Pt(900, 600), func() time.Time { return u.clock })
	u.Hand = hand.Hand{T: t, Shown: func() *tabletop.Table { return u.Table }}
	var first *state.State
	if st, err := state.FromLink(link); err == nil {
		first = &st
	}
	if _, err := u.Resume(memo, first); err != nil {
		t.Fatal(err)
	}
	return u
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
		u.Expect(u.Panel().Verdict, want)
	}
}

func TestOnlyProvedOrPublishedValuesAreOptima(t *testing.T) {
	u := visit(t, "board=hypercube:4&selected=0;1;3;7;15;14")
	u.Expect(*u.Status().Optimum, 3)
	u.Expect(u.Panel().Source.Text, "Published: Blondin Massé et al., Table 1")
	u.host.Drain()
	u.Expect(u.Panel().Source.Text, "Proved here by the solver")

	u = visit(t, "board=hypercube:8&selected=0;1;3;7")
	u.Expect(u.Status().Optimum, (*int)(nil))
	u.Expect(u.host.Running(), 0)
}

func TestASecondFingerTakesBackTheFirstOnesStroke(t *testing.T) {
	u := visit(t, "board=square")
	finger := func(id int, name string) tabletop.Pointer {
		return tabletop.Pointer{ID: id, At: u.On(name).At, Touch: true}
	}
	u.Press(finger(1, "0,0"))
	u.Drag(finger(1, "1,0"))
	u.Expect(u.Chosen(), "0,0 1,0")
	u.Press(finger(2, "3,0"))
	u.Release(finger(2, "3,0"))
	u.Release(finger(1, "2,0"))
	u.Expect(u.Chosen(), "")
	u.Expect(u.Panel().Flags["canUndo"], false)
}

func TestPageKeysReachEveryVertex(t *testing.T) {
	u := visit(t, "board=karate")
	for range 34 {
		u.Key("PageDown", false)
		u.Key(" ", false)
	}
	u.Expect(u.Status().Size, 34)
}

func TestATreeThatArrivesLaterIsOneStepAndLosesNothing(t *testing.T) {
	const own = "0,0 1,0 2,0 3,0 4,0 5,0"
	u := visit(t, "board=grid:6x6&selected="+strings.ReplaceAll(own, " ", ";"))
	u.ShowOptimal(6)
	u.Expect(u.Chosen(), own)
	u.host.Drain()
	u.Expect(u.Status().Leaves, 4)
	u.Undo()
	u.Expect(u.Chosen(), own)
}

func TestAnEditCancelsTheWaitForATree(t *testing.T) {
	u := visit(t, "board=grid:6x6")
	u.ShowOptimal(12)
	u.Click("2,2")
	u.host.Drain()
	u.Expect(u.Chosen(), "2,2")
}

func TestAnUnaskedSolveGivesUp(t *testing.T) {
	u := visit(t, "board=hypercube:7")
	u.host.Until(func() bool {
		u.clock = u.clock.Add(time.Second)
		return u.host.Running() == 0
	})
	u.Expect(u.Panel().Solver.Label, "Solve")
	u.Solve()
	messages := 0
	u.host.Until(func() bool {
		u.clock = u.clock.Add(time.Second)
		messages++
		return messages > 8
	})
	u.Expect(u.Panel().Solver.Label, "Stop")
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
		u.Expect(u.Panel().Browsing, c.caption)
		first, seen := u.Chosen(), map[string]bool{}
		for range c.count {
			seen[u.Chosen()] = true
			u.Expect(u.Panel().Tone, "best")
			u.StepTree(1)
			u.host.Drain()
		}
		u.Expect(len(seen), c.count)
		u.Expect(u.Chosen(), first)
		u.Clear()
		u.Expect(u.Panel().Flags["browsing"], false)
	}
}

func TestAReloadKeepsHistoryAndProofs(t *testing.T) {
	u := visit(t, "board=square")
	u.Act("tool-region")
	u.Sweep("0,0", "3,3")
	u.host.Drain()
	u.ShowOptimal(12)
	link, memo := u.State().Link(), u.Memo()

	again := reload(t, link, memo)
	again.Expect(again.host.Started, 0)
	again.Expect(*again.Status().Optimum, 4)
	again.Undo()
	again.Expect(len(again.State().Region), 16)
	again.Expect(again.Chosen(), "")

	elsewhere := reload(t, "board=hex", memo)
	elsewhere.Expect(elsewhere.Panel().Flags["canUndo"], false)

	for _, damaged := range []string{"{", strings.Replace(string(memo), `"size":12,"leaves":4`, `"size":12,"leaves":3`, 1)} {
		fresh := reload(t, link, []byte(damaged))
		fresh.Expect(fresh.host.Started, 1)
	}
}

func TestHistoryIsBounded(t *testing.T) {
	u, steps := visit(t, "board=square"), 0
	for range 3000 {
		u.Click("0,0")
	}
	for ; u.Panel().Flags["canUndo"]; steps++ {
		u.Undo()
	}
	u.Expect(steps, 1000)
}
