package solve

import (
	"errors"
	"time"

	"flis/internal/engine"
	"flis/internal/engine/anneal"
	"flis/internal/engine/search"
	"flis/internal/engine/width"
)

const (
	// Up to smallOrder vertices the search alone is done before a race could be set up.
	smallOrder = 26
	// peerDelay is about the time that a web worker takes to start.
	peerDelay = 200 * time.Millisecond
)

// errSettled ends a race whose bounds have met, whoever closed them.
var errSettled = errors.New("settled")

// heat is the race on one part. The search runs on every core. The first core
// is shared with the local search and, if it may enter, the width engine.
type heat struct {
	*Run
	part  *part
	start time.Time
	plan  *search.Plan
	// widthCost is the width engine's estimate of its time. It is 0 while that engine is not solving.
	widthCost time.Duration

	nextLook time.Time
	version  uint64
	// searchCaps counts the record's bounds that came from the search. Any others are the width engine's.
	searchCaps uint64
}

func (r *Run) race(p *part, withWidth bool, pulse engine.Pulse) (winner string, err error) {
	h := &heat{Run: r, part: p, start: time.Now()}
	contenders := []contender{{Search, h.search, h.searchWeight}}
	if len(p.vertices) > smallOrder {
		contenders = append(contenders, h.annealer())
		if withWidth {
			contenders = append(contenders, contender{Width, h.width, evenWeight})
		}
	}
	winner, err = interleave(func() error {
		if err := pulse(); err != nil {
			return err
		}
		return h.look()
	}, contenders...)
	h.conclude()
	switch {
	case !errors.Is(err, errSettled):
		return winner, err
	case h.widthCost > 0 && p.record.Caps() > h.searchCaps:
		return Width, nil
	}
	return Search, nil
}

// look turns finished tasks into bounds, seldom enough for that to cost little.
func (h *heat) look() error {
	now := time.Now()
	if now.Before(h.nextLook) {
		return nil
	}
	h.conclude()
	if version := h.part.record.Version(); version != h.version {
		if h.version = version; h.part.isSettled() && h.request.Shard.Count == 0 {
			return errSettled
		}
	}
	elapsed := now.Sub(h.start)
	h.wantsPeers = h.wantsPeers || (h.plan != nil && h.plan.Len() > 1 && elapsed > peerDelay && (h.widthCost == 0 || h.widthCost > 10*peerDelay))
	h.nextLook = now.Add(max(5*time.Millisecond, 50*time.Since(now)))
	return nil
}

func (h *heat) conclude() {
	if h.plan == nil {
		return
	}
	if done, changed := h.part.ledger.doneTasks(); changed {
		before := h.part.record.Caps()
		h.plan.Conclude(done, h.part.record)
		h.searchCaps += h.part.record.Caps() - before
	}
}

func (h *heat) search(pulse engine.Pulse) error {
	plan, err := search.NewPlan(h.part.problem, pulse)
	if err != nil {
		return err
	}
	h.plan = plan
	h.part.ledger.open(plan.Len())
	if h.request.Shard.Count > 0 {
		h.fingerprint = plan.Fingerprint()
	}
	return share(&h.part.ledger, h.request.Workers, pulse, func(task int, pulse engine.Pulse) error {
		return plan.Run(task, h.part.record, pulse)
	})
}

func (h *heat) searchWeight(spent time.Duration) float64 { return weightAgainst(h.widthCost, spent) }

// weightAgainst gives the search, whose time cannot be foreseen, a fair try
// against the width engine, whose time can. After that it only keeps a foot in.
func weightAgainst(widthCost, spent time.Duration) float64 {
	if widthCost > 0 && spent > widthCost/10 {
		return 0.05
	}
	return 1
}

func evenWeight(time.Duration) float64 { return 1 }

func estimate(plan *width.Plan) time.Duration {
	const ages = 1e9 // seconds that still fit a Duration
	return time.Duration(min(plan.Cost(), ages) * float64(time.Second))
}

func (h *heat) width(pulse engine.Pulse) error {
	plan, err := width.NewPlan(h.part.problem, pulse)
	if err == nil {
		h.working, h.widthCost = Width, 1+estimate(plan)
		err = plan.Solve(h.part.record, h.request.Memory, pulse)
	}
	if errors.Is(err, width.ErrTooWide) {
		h.working, h.widthCost = Search, 0
		return errGaveUp
	}
	return err
}

// annealer has a large share while it keeps finding better trees, or while the search has no end in sight.
func (h *heat) annealer() contender {
	var found uint64
	var spentAtLastFind time.Duration
	return contender{
		name: Search,
		run: func(pulse engine.Pulse) error {
			seed := uint64(1 + h.request.Seat.Index + h.request.Shard.Index)
			if err := anneal.Improve(h.part.problem, h.part.record, seed, pulse); err != nil {
				return err
			}
			return errGaveUp
		},
		weight: func(spent time.Duration) float64 {
			if now := h.part.record.Finds(); now != found {
				found, spentAtLastFind = now, spent
			}
			switch {
			case h.widthCost > 0 && spent > h.widthCost/50:
				return 0.02
			case spent < 2*spentAtLastFind && spent < 100*time.Millisecond:
				return 1
			case h.widthCost == 0 && h.part.ledger.looksEndless(time.Since(h.start)):
				return 1
			}
			return 0.03
		},
	}
}
