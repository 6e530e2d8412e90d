package app

import (
	"strings"
	"testing"

	"flis/internal/board"
	"flis/internal/puzzle"
)

func (u *user) stars(id string) int { return u.Play.Progress.Results[id].Stars }

// followHint asks for a hint, does as it says, and returns what it said.
func (u *user) followHint() string {
	u.T.Helper()
	u.Act("hint")
	u.host.Drain()
	if u.Table().Advice == nil {
		u.T.Fatalf("no hint at %s", u.Tab().Link())
	}
	said := u.Play.Panel().Verdict
	u.Table().Key(" ", false) // a hint moves the cursor
	return said
}

func TestTheWholeCampaignIsWonByClicks(t *testing.T) {
	u := visit(t, "")
	for _, e := range puzzle.Entries() {
		b, _ := board.Parse(e.Board)
		u.Expect(u.Tab().State().Puzzle, e.ID)
		u.Click(b.Names(b.Pick(e.Solution))...)
		u.Expect(u.stars(e.ID), 3)
		u.Act("next-puzzle")
	}
	u.Expect(u.Tab().State().Puzzle, "daily-2027-01-31")
}

func TestStarsGoByClosenessAndOnlyTheBestCounts(t *testing.T) {
	u := visit(t, "puzzle=start-01")
	for i, name := range []string{"1,1", "1,0", "0,1", "2,1", "1,2", "1,2"} {
		u.Click(name)
		u.Expect(u.stars("start-01"), []int{0, 1, 1, 2, 3, 3}[i])
	}
	u.Expect(visitWith(t, "", u.storage).Tab().State().Puzzle, "start-02")

	u.OpenLink("puzzle=start-03")
	u.Click("1,1", "1,0", "1,2", "2,1", "3,1", "4,1", "5,1", "5,0", "5,2", "0,1")
	u.Expect(u.stars("start-03"), 0)
	u.contains(u.Play.Panel().Verdict, "yet to reach the ringed cell.")
}

func TestAShownSolutionIsUndoableAndEarnsNothing(t *testing.T) {
	u := visit(t, "puzzle=start-04&selected=0,0")
	u.Act("reveal")
	u.Click("0,1", "0,1")
	u.Expect(u.Tab().Status().Leaves, 6)
	again := visitWith(t, u.Tab().Link(), u.storage)
	again.Click("0,1", "0,1")
	again.Expect(again.stars("start-04"), 0)
	for range 3 {
		u.Act("undo")
	}
	u.Expect(u.Chosen(), "0,0")
	u.Expect(u.Table().Position.Revealed, false)
}

func TestAPuzzleIsFoundAsItWasLeft(t *testing.T) {
	u := visit(t, "puzzle=start-04")
	u.Click("1,1", "2,1")
	u.OpenLink("puzzle=start-01")
	u.Expect(u.Chosen(), "")
	u.Expect(visitWith(t, "puzzle=start-04", u.storage).Chosen(), "1,1 2,1")
}

func TestADailyIsWonByHintsAndSharedWithoutSpoilers(t *testing.T) {
	u := visit(t, "puzzle=daily-2027-01-04")
	u.host.Drain()
	for u.stars("daily-2027-01-04") < 3 {
		u.followHint()
	}
	u.contains(u.Play.Result(), "Fully Leafed 2027-01-04 ★★★ par, ")
	u.Expect(strings.HasSuffix(u.Play.Result(), " hints") && !strings.Contains(u.Play.Result(), "no hints"), true)
	u.Expect(u.Play.ShareLink(), "puzzle=daily-2027-01-04&v=1")
	u.Act("next-puzzle")
	u.Expect(u.Tab().State().Puzzle, "daily-2027-01-31")
}

func TestEveryCollectionCanBeFilled(t *testing.T) {
	published := map[string]int{"collect-square-7": 12, "collect-square-11": 74, "collect-cubic-11": 16, "collect-cubic-14": 31}
	for _, shelf := range visit(t, "").Play.Catalog(puzzle.Collect, 0) {
		for _, item := range shelf.Items {
			u := visit(t, "puzzle="+item.ID)
			u.host.Drain()
			for moves := 0; u.stars(item.ID) < 3; moves++ {
				if u.followHint(); moves > 2000 {
					t.Fatalf("%s: the hints go round in circles", item.ID)
				}
			}
			found := len(u.Play.Progress.Shapes[item.ID])
			if want, ok := published[item.ID]; found < 2 || found != len(u.Play.Panel().Gallery) || (ok && found != want) {
				t.Errorf("%s: %d shapes", item.ID, found)
			}
		}
	}
}

func TestATurnedShapeCountsOnce(t *testing.T) {
	u := visit(t, "puzzle=collect-square-6")
	u.host.Drain()
	u.Click("0,0", "1,0", "-1,0", "0,1", "0,-1", "2,0", "2,0", "0,2")
	u.Expect(u.Play.Progress.Shapes["collect-square-6"], []string{"square:..o-oooo-..o"})
	u.contains(u.Play.Panel().Verdict, "already")
}

func TestAMadePuzzleTravelsInItsLinkAndIsProvedAgain(t *testing.T) {
	u := visit(t, "puzzle=make")
	for _, row := range []string{"-1", "0", "1"} {
		u.Sweep("-2,"+row, "2,"+row)
	}
	u.Act("tool-pin")
	u.Click("-2,-1")
	u.Play.SetGoal(9)
	u.host.Drain()
	u.contains(u.Play.Panel().Verdict, "Par is 5 leaves")
	link := u.Play.ShareLink()
	u.Expect(link, "puzzle=own&board=square:ooooo-ooooo-ooooo&required=0,0&size=9&v=1")

	friend := visit(t, link+"&par=2")
	friend.Expect(friend.Tab().Status().Optimum, (*int)(nil))
	friend.host.Drain()
	friend.Expect(*friend.Tab().Status().Optimum, 5)

	u.Act("play-own")
	u.Act("make-square")
	u.Expect(len(u.Tab().State().Region), 15)
	u.Play.SetGoal(15)
	u.host.Drain()
	u.contains(u.Play.Panel().Verdict, "No tree")
}
