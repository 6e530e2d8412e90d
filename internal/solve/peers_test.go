package solve

import (
	"iter"
	"slices"
	"testing"

	"flis/internal/engine"
	"flis/internal/testkit"
)

// peerInTurns is a run that goes on for one pulse at a time, and whose news takes some turns to arrive.
type peerInTurns struct {
	run   *Run
	step  func() (struct{}, bool)
	inbox []func(*Run)
	done  int
}

func (p *peerInTurns) news() func(*Run) {
	marks, result := p.run.TakeMarks(), p.run.Result()
	for _, m := range marks {
		p.done += len(m.Done)
	}
	return func(other *Run) {
		for size, leaves := range result.Leaves {
			if leaves != engine.None {
				other.HearTree(result.Tree(size), leaves)
			}
		}
		for _, m := range marks {
			other.HearMarks(m)
		}
	}
}

func TestPeersShareTheTasksAndSurviveALoss(t *testing.T) {
	row, r := testkit.Reference("gnp-50-0.2"), testkit.Rand(1)
	for _, loseOne := range []bool{false, true} {
		peers := make([]*peerInTurns, 3)
		for seat := range peers {
			run := newRun(t, Request{Graph: row.Graph, Engine: Search, Workers: 1, Seat: Share{seat, len(peers)}})
			step, stop := iter.Pull(func(yield func(struct{}) bool) {
				_ = run.Solve(func() error { // it fails only as the test ends
					if !yield(struct{}{}) {
						return errOver
					}
					return nil
				})
			})
			defer stop()
			peers[seat] = &peerInTurns{run: run, step: step}
		}
		for turn, working := 0, true; working; turn++ {
			p := peers[turn%len(peers)]
			for late := r.IntN(6); len(p.inbox) > late; p.inbox = p.inbox[1:] {
				p.inbox[0](p.run)
			}
			_, working = p.step()
			checkBrackets(t, p.run.Result(), row.Leaves)
			news := p.news()
			for _, other := range peers {
				if other != p {
					other.inbox = append(other.inbox, news)
				}
			}
			if loseOne && len(peers) == 3 && peers[2].done > 10 {
				peers = peers[:2]
				for _, other := range peers {
					other.inbox = append(other.inbox, (*Run).ForgetClaims)
				}
			}
			if result := p.run.Result(); !working && (!result.Exact || !slices.Equal(result.Leaves, row.Leaves)) {
				t.Fatalf("got %v up to %v, want %v", result.Leaves, result.Upper, row.Leaves)
			}
		}
		if tasks := peers[0].run.parts[0].ledger.total; peers[0].done == 0 || peers[1].done == 0 || peers[0].done >= tasks {
			t.Errorf("of %d tasks, the first two peers did %d and %d", tasks, peers[0].done, peers[1].done)
		}
	}
}
