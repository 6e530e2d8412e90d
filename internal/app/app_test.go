package app

import (
	"encoding/json"
	"strings"
	"testing"
	"time"

	"flis/internal/geom"
	"flis/internal/tabletop"
	"flis/internal/testkit"
	"flis/internal/testkit/fakehost"
	"flis/internal/testkit/hand"
)

type user struct {
	*App
	hand.Hand
	host    *fakehost.Host
	storage *hand.Storage
}

func visit(t *testing.T, link string) *user { return visitWith(t, link, hand.NewStorage()) }

func visitWith(t *testing.T, link string, storage *hand.Storage) *user {
	u := &user{host: fakehost.New(t, 2), storage: storage}
	lateEvening := time.Date(2027, 1, 31, 23, 30, 0, 0, time.FixedZone("west", -8*3600))
	u.App = New(u.host.Pool, storage, geom.Pt(900, 600), func() time.Time { return lateEvening })
	u.Hand = hand.Hand{T: t, Shown: u.Table}
	u.Start(link, nil)
	return u
}

func (u *user) contains(text, want string) {
	u.T.Helper()
	if !strings.Contains(text, want) {
		u.T.Fatalf("%q lacks %q", text, want)
	}
}

func TestEachTabKeepsItsBoard(t *testing.T) {
	u := visit(t, "")
	u.Click("1,1")
	u.Expect(u.Tab().Link(), "puzzle=start-01&selected=1,1&v=1")
	u.Act("tab-explore")
	u.Expect(u.Tab().Status().Size, 9)
	u.Act("clear")
	u.Act("tab-play")
	u.Expect(u.Chosen(), "1,1")

	again := &user{App: New(u.host.Pool, u.storage, geom.Pt(900, 600), time.Now)}
	again.Start(u.Tab().Link(), u.Memo())
	again.Act("tab-explore")
	again.Act("undo")
	u.Expect(again.Tab().Status().Size, 9)
}

func TestSetStateChoosesTheTab(t *testing.T) {
	u := visit(t, "")
	for _, c := range []struct{ state, link string }{
		{`{"selected":["1,0"]}`, "puzzle=start-01&selected=1,0&v=1"},
		{`{"puzzle":"start-01","board":"petersen","selected":["3"]}`, "board=petersen&selected=3&v=1"},
		{`{"selected":[]}`, "board=petersen&v=1"},
		{`{"puzzle":"start-02","selected":["0,0"]}`, "puzzle=start-02&selected=0,0&v=1"},
	} {
		u.Expect(u.SetState([]byte(c.state)), nil)
		u.Expect(u.Tab().Link(), c.link)
	}
	for _, bad := range []string{`{"puzzle":"start-01","selected":["9,9"]}`, `{"board":"hex","selected":["x"]}`, `{"puzzle":"nope"}`} {
		u.Expect(u.SetState([]byte(bad)) != nil, true)
		u.Expect(u.Tab().Link(), "puzzle=start-02&selected=0,0&v=1")
	}
}

func TestBrokenLinksSayWhy(t *testing.T) {
	for link, want := range map[string]string{
		"puzzle=hex-99":                            "no puzzle “hex-99”",
		"puzzle=daily-2027-02-30":                  "is no date",
		"puzzle=endless-hex-brutal-1":              "no puzzle",
		"puzzle=collect-square-900":                "no puzzle",
		"puzzle=own":                               "no board",
		"puzzle=own&board=square":                  "finite board",
		"puzzle=own&board=square:ooo&required=5,5": "could not be opened",
		"puzzle=make&board=petersen":               "whole lattice",
		"puzzle=start-01&selected=1,1;7,7":         "Part of this link",
		"puzzle=daily-2027-01-01&selected=70,7":    "Part of this link",
		"board=nothing":                            "no board “nothing”",
		"hello":                                    "names no board",
	} {
		u := visit(t, link)
		u.host.Drain()
		u.contains(u.Table().Notice, want)
	}
}

// Whatever is done, nothing panics, and the link restores the state.
func TestRandomUse(t *testing.T) {
	links := strings.Fields(`board=square board=hex board=triangle board=cubic board=petersen board=grid:3x3x2 board=g6:? board=complete:1
		puzzle=start-02 puzzle=cubic-01 puzzle=graph-03 puzzle=triangle-01 puzzle=daily-2027-01-04 puzzle=endless-cubic-easy-1
		puzzle=collect-triangle-7 puzzle=collect-cubic-5 puzzle=make puzzle=own&board=hex:ooo-ooo&size=4 puzzle=own&board=square:o`)
	keys := []string{"ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", " ", "PageUp", "PageDown", "w", "a", "0", "+"}
	actions := strings.Fields(`undo redo clear clear-region solve stop fit show-cursor zoom-in layer-up layer-down tool-build tool-move tool-region
		remove-cubes labels style next-tree previous-tree tab-play tab-explore hint reveal next-puzzle play-own tool-shape tool-pin make-cubic make-hex`)
	for seed := range uint64(60) {
		r, u := testkit.Rand(seed), visit(t, "")
		for range 300 {
			p := tabletop.Pointer{ID: r.IntN(8) / 7, At: geom.Pt(300+300*r.Float64(), 200+200*r.Float64()), Touch: r.IntN(2) == 0, Alternate: r.IntN(8) == 0}
			switch r.IntN(14) {
			case 0, 1:
				u.Table().Press(p)
			case 2:
				u.Table().Drag(p)
			case 3, 4, 5:
				u.Table().Release(p)
			case 6, 7, 8:
				u.Act(actions[r.IntN(len(actions))])
			case 9:
				u.Table().Key(keys[r.IntN(len(keys))], r.IntN(2) == 0)
			case 10:
				u.Explore.ShowOptimal(r.IntN(14) - 1)
			case 11:
				u.Explore.DragSize(r.Float64(), r.IntN(2) == 0)
			case 12:
				u.OpenLink(links[r.IntN(len(links))])
			case 13:
				if len(u.Explore.Position.Region)+len(u.Play.Position.Region) < 30 && r.IntN(3) == 0 {
					u.host.Drain()
				}
			}
			u.Table().Frame()
			if _, err := json.Marshal([]any{u.Panel(), u.Explore.Chart(), u.Tab().State(), u.Play.Gesturing()}); err != nil {
				t.Fatal(err)
			}
		}
		u.Table().Cancel(0)
		u.Table().Cancel(1)
		u.Expect(visit(t, u.Tab().Link()).Tab().Link(), u.Tab().Link())
	}
}
