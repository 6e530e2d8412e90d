package explore

// actions are the things that a button can do, under the names that index.html gives in data-action.
var actions = map[string]func(*Session){
	"undo":          (*Session).Undo,
	"redo":          (*Session).Redo,
	"clear":         (*Session).Clear,
	"clear-region":  (*Session).ClearRegion,
	"solve":         (*Session).Solve,
	"stop":          (*Session).Stop,
	"fit":           (*Session).Fit,
	"show-cursor":   (*Session).ShowCursor,
	"hide-cursor":   func(s *Session) { s.cursor.visible = false },
	"dismiss":       func(s *Session) { s.notice = "" },
	"next-tree":     func(s *Session) { s.StepTree(1) },
	"previous-tree": func(s *Session) { s.StepTree(-1) },
	"zoom-in":       func(s *Session) { s.Zoom(1.25) },
	"zoom-out":      func(s *Session) { s.Zoom(0.8) },
	"layer-up":      func(s *Session) { s.ShiftLayer(1) },
	"layer-down":    func(s *Session) { s.ShiftLayer(-1) },
	"tool-build":    func(s *Session) { s.tool = Build },
	"tool-move":     func(s *Session) { s.tool = Move },
	"add-cubes":     func(s *Session) { s.carving = false },
	"remove-cubes":  func(s *Session) { s.carving = true },
	"labels":        func(s *Session) { s.view.Labels = !s.view.Labels },
	"style":         func(s *Session) { s.view.AsGraph = !s.view.AsGraph && s.position.Board.Lattice != nil },
	"tool-region": func(s *Session) {
		if s.position.Board.Unbounded() {
			s.tool = Mark
		}
	},
}

// Act does a named action, and reports whether there is one of that name.
func (s *Session) Act(name string) bool {
	action := actions[name]
	if action != nil {
		action(s)
	}
	return action != nil
}
