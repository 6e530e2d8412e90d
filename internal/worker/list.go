package worker

import (
	"strconv"
	"time"

	"flis/internal/board"
	"flis/internal/polyform"
	"flis/internal/solve"
	"flis/internal/wire"
)

// lister gathers the trees that a wire.List asks for, and posts them in batches.
type lister struct {
	wire.List
	port     Port
	seen     int
	news     wire.News
	lastPost time.Time
}

func list(arena *board.Board, request wire.List, port Port) error {
	l := &lister{List: request, port: port}
	defer l.post()
	if arena.Unbounded() {
		err := polyform.FullyLeafed(arena.Lattice, l.Size, func(cells []board.Vertex) bool { return l.take(cells) || l.Count }, l.pulse)
		if err == nil && l.Count {
			l.news.Count = strconv.Itoa(l.seen)
		}
		return err
	}
	run, err := solve.New(solve.Request{Graph: arena.Graph, Size: l.Size, Workers: 1, Memory: memory})
	if err == nil && l.Count {
		err = l.count(run, arena.Graph.Order())
	}
	if err != nil {
		return err
	}
	return run.List(l.Leaves, func(tree []int) bool { return l.take(arena.Pick(tree)) }, l.pulse)
}

// count goes first because it can use the graph's symmetries, and so is often the quicker.
func (l *lister) count(run *solve.Run, order int) error {
	leaves := make([]int, order+1)
	leaves[l.Size] = l.Leaves
	counts, err := run.Count(leaves, l.pulse)
	if err == nil {
		l.news.Count = counts[l.Size].String()
		l.post()
	}
	return err
}

func (l *lister) isFull() bool { return l.seen >= l.Skip+l.Take }

// take reports whether more trees are wanted.
func (l *lister) take(tree []board.Vertex) bool {
	if l.seen >= l.Skip && !l.isFull() {
		l.news.Listed = append(l.news.Listed, tree)
	}
	l.seen++
	return !l.isFull()
}

func (l *lister) post() {
	l.port.Post(wire.Encode(l.news))
	l.news, l.lastPost = wire.News{}, time.Now()
}

func (l *lister) pulse() error {
	if time.Since(l.lastPost) < heartbeat {
		return nil
	}
	l.post()
	_, err := l.port.Poll()
	return err
}
