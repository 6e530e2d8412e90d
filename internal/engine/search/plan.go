// Package search computes the leaf function by branch and bound, in tasks that may run anywhere.
//
// A tree grows from a root. Each step picks a vertex that touches the tree exactly once, and either
// takes it or refuses it for good, so every induced tree is met once. The bounds are explained in
// outlook.go, the use of symmetry in split.go, and the whole in docs/search.md.
package search

import (
	"errors"
	"slices"
	"sync"

	"flis/internal/engine"
	"flis/internal/engine/anneal"
	"flis/internal/engine/vertexset"
)

// bandSplits is how finely the search of a band of small sizes is divided.
const bandSplits = 16

// Plan divides the search of one problem into tasks. It depends on the problem alone: processes that
// each make their own, on any platform, agree on what a task number means. It is safe for concurrent use.
type Plan struct {
	setting *setting
	effort  effort
	root    *branch
	tasks   []task
	// known holds the trees found while planning. Branches that cannot beat them have no task.
	known engine.Snapshot

	censusLock sync.Mutex
	census     *census
}

// task is the search of one branch for the sizes from least to most.
type task struct {
	branch      *branch
	least, most int
}

// NewPlan plans the search. Its only error is the pulse's.
func NewPlan(p engine.Problem, pulse engine.Pulse) (*Plan, error) {
	s := newSetting(p, false)
	return newPlan(s, s.effort(), pulse)
}

func newPlan(s *setting, e effort, pulse engine.Pulse) (*Plan, error) {
	plan := &Plan{setting: s, effort: e}
	n := s.problem.Graph.Order()
	w := newWalker(s, pulse)
	w.goal.aim(func(size int) int { return plan.wantedLeaves(size, 2) })
	if e.pulses > 0 {
		if err := plan.scout(pulse); err != nil {
			return nil, err
		}
		plan.aim(&w.goal, plan.known, task{most: n})
	}
	root, splits, err := w.split(e.splits)
	if err != nil {
		return nil, err
	}
	plan.root = root
	least := 0
	for _, most := range plan.bands(&w.goal) {
		plan.addTasks(root.cut(bandSplits, nil), least, most)
		least = most + 1
	}
	plan.addTasks(root.cut(splits, nil), least, n)
	if len(plan.tasks) == 0 {
		plan.addTasks([]*branch{root}, 0, n)
	}
	return plan, nil
}

// scout runs a fixed amount of local search on a record of its own, which keeps the plan deterministic.
func (plan *Plan) scout(pulse engine.Pulse) error {
	record := engine.NewRecord(plan.setting.problem)
	pulses := 0
	err := anneal.Improve(plan.setting.problem, record, 0, func() error {
		if err := pulse(); err != nil {
			return err
		}
		if pulses++; pulses == plan.effort.pulses {
			return errEnough
		}
		return nil
	})
	if errors.Is(err, errEnough) {
		err = nil
	}
	plan.known = record.Snapshot()
	return err
}

var errEnough = errors.New("enough")

// bands returns the largest size of each band that is proved ahead of the rest. The work grows
// exponentially with the size, so bands well below the largest tree add little to the total.
func (plan *Plan) bands(g *goal) (ends []int) {
	if plan.effort.splits <= 4*bandSplits || plan.setting.problem.Size > 0 {
		return nil
	}
	largest := 0
	for size, leaves := range plan.known.Leaves {
		if leaves != engine.None {
			largest = size
		}
	}
	for least, most := 0, 8; 4*most <= 3*largest; most += max(3, most/8) {
		if g.wants(0, least, most) {
			ends = append(ends, most)
			least = most + 1
		}
	}
	return ends
}

func (plan *Plan) addTasks(branches []*branch, least, most int) {
	for _, b := range branches {
		plan.tasks = append(plan.tasks, task{b, least, most})
	}
}

// Len returns the number of tasks, which is at least 1. They are best run in increasing order.
func (plan *Plan) Len() int { return len(plan.tasks) }

// Run does one task: it offers the record every tree of the task that beats it. Tasks may run in
// any order and at once, on one record or on several. Its only error is the pulse's, and a task
// that ends with an error is not done.
func (plan *Plan) Run(index int, record *engine.Record, pulse engine.Pulse) error {
	t := plan.tasks[index]
	w := newWalker(plan.setting, nil)
	var version uint64
	catchUp := func() {
		version = record.Version()
		plan.aim(&w.goal, plan.share(record), t)
	}
	w.pulse = func() error {
		err := pulse()
		if record.Version() != version {
			catchUp()
		}
		return err
	}
	w.found = func(tree, spares []int, inner int) { w.improve(record, tree, spares, inner) }
	if err := pulse(); err != nil {
		return err
	}
	catchUp()
	if t.branch.outlook.promises(&w.goal) {
		w.jump(t.branch)
		w.descend(t.branch)
	}
	return w.err
}

// share gives the record the trees found while planning, and returns what it then holds.
func (plan *Plan) share(record *engine.Record) engine.Snapshot {
	now := record.Snapshot()
	for size, leaves := range plan.known.Leaves {
		if leaves > now.Leaves[size] {
			now.Leaves[size], now.Trees[size] = leaves, plan.known.Trees[size]
			record.OfferLazily(size, leaves, now.Trees[size])
		}
	}
	return now
}

// aim makes the goal any tree of the task's sizes that is better than the known ones.
func (plan *Plan) aim(g *goal, known engine.Snapshot, t task) {
	g.aim(func(size int) int {
		if size < t.least || size > t.most || known.Leaves[size] >= known.Upper[size] {
			return never
		}
		return plan.wantedLeaves(size, known.Leaves[size]+1)
	})
}

func (plan *Plan) wantedLeaves(size, leaves int) int {
	if !plan.setting.problem.Wants(size) {
		return never
	}
	return leaves
}

// improve offers a tree at each size at which it is the best so far, and raises the goal.
func (w *walker) improve(record *engine.Record, tree, spares []int, inner int) {
	core, spares := vertexset.Of(len(w.required), tree), slices.Clone(spares)
	for extra := range len(spares) + 1 {
		if size := len(tree) + extra; inner <= w.goal.allowed[size] {
			record.OfferLazily(size, size-inner, func() []int { return append(core.Vertices(), spares[:extra]...) })
			w.goal.allowed[size] = inner - 1
		}
	}
	w.goal.index()
	w.survey.work += len(w.required)
}
