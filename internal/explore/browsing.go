package explore

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"flis/internal/board"
	"flis/internal/geom"
	"flis/internal/lattice"
	"flis/internal/polyform"
	"flis/internal/pool"
	"flis/internal/wire"
)

// browsing steps through the fully leafed trees of one size. It lasts while the board shows one of them.
type browsing struct {
	job   wire.Job
	arena *board.Board
	// trees starts with the one that was on the board. The worker's list follows, less that one.
	trees [][]board.Vertex
	first []board.Vertex
	at    int
	// heard is how far the worker's list has come, and count its length, or "" until that is known.
	heard int
	count string

	run       *pool.Run
	startedAt time.Time
	// awaited is true while a step forward waits for the worker. Until then a run gives up after trialTime.
	awaited bool
}

// browse starts from the selection, if that is known to be fully leafed.
func (s *Session) browse() {
	p, size := s.Position, s.Selection.Size()
	b := &browsing{arena: p.Board, trees: [][]board.Vertex{p.Selected}}
	b.job = wire.Job{Board: p.Board.Spec, Region: p.Region, List: &wire.List{Size: size, Leaves: s.Selection.Leaves}}
	if f := s.solving.current; f != nil {
		b.arena = f.arena
	}
	tooMany := b.arena.Unbounded() && size-s.Selection.Leaves > polyform.MostInner(b.arena.Lattice)
	if s.browsing == nil && size > 0 && s.isOptimal() && s.strays() == 0 && !tooMany {
		b.first, s.browsing = b.identity(p.Selected), b
		s.fetchTrees()
	}
}

// identity is the same for two trees that count as one.
func (b *browsing) identity(tree []board.Vertex) []board.Vertex {
	if b.arena.Unbounded() {
		return b.arena.Lattice.Canonical(tree)
	}
	return lattice.Sorted(tree)
}

func (s *Session) fetchTrees() {
	const verticesAFetch = 6000
	b := s.browsing
	list := b.job.List
	list.Skip, list.Take, list.Count = b.heard, geom.Clamp(verticesAFetch/list.Size, 3, 300), b.count == ""
	b.startedAt = time.Time{}
	b.run = s.solving.pool.Start(b.job, s.hearTrees)
}

func (s *Session) hearTrees(news wire.News) {
	b := s.browsing
	if b.startedAt.IsZero() {
		b.startedAt = s.Now()
	}
	for _, tree := range news.Listed {
		if b.heard++; !slices.Equal(tree, b.first) { // the worker sends each tree as its identity
			b.trees = append(b.trees, tree)
		}
	}
	if news.Count != "" {
		b.count = news.Count
	}
	if news.Error != "" {
		s.Notice, b.awaited = "The listing failed ("+news.Error+").", false
	}
	if news.Finished || (!b.awaited && s.Now().Sub(b.startedAt) > trialTime) {
		b.stop()
	}
	if b.awaited && !s.Gesturing() {
		s.StepTree(1)
	}
}

func (b *browsing) stop() {
	if b != nil && b.run != nil {
		b.run.Stop()
		b.run = nil
	}
}

func (b *browsing) hasAll() bool { return b.count == strconv.Itoa(len(b.trees)) }

// StepTree shows the next or the previous fully leafed tree. A walk through them is one step of the history.
func (s *Session) StepTree(by int) {
	s.FinishGesture()
	b := s.browsing
	if b == nil {
		return
	}
	to := b.at + by
	if b.hasAll() {
		to = (to + len(b.trees)) % len(b.trees)
	}
	if b.awaited = to >= len(b.trees); b.awaited && b.run == nil {
		s.fetchTrees()
	}
	if to >= 0 && to < len(b.trees) {
		s.browsing = nil // or showing another tree would end it
		s.ShowSelected(b.trees[to])
		if b.at == 0 {
			s.Commit()
		} else {
			s.Settle()
		}
		b.at, s.browsing = to, b
	}
}

// caption is as "3 of 74".
func (b *browsing) caption() string {
	if b == nil {
		return ""
	}
	total, noun := b.count, "optimal tree"
	if b.arena.Unbounded() {
		noun = "optimal shape"
	}
	if total != "1" {
		noun += "s"
	}
	switch {
	case total == "" && b.run != nil:
		total, noun = "…", ""
	case total == "":
		total, noun = strconv.Itoa(len(b.trees)), "or more"
	case len(total) > 12:
		total = "about " + total[:1] + "." + total[1:3] + "e" + strconv.Itoa(len(total)-1)
	default:
		for i := len(total) - 3; i > 0; i -= 3 {
			total = total[:i] + "," + total[i:]
		}
	}
	return strings.TrimSpace(strconv.Itoa(b.at+1) + " of " + total + " " + noun)
}
