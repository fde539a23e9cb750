package sandbox

import "context"

// Run runs one command unconfined, in a cell of its own.
func Run(ctx context.Context, c Command) (Exit, error) {
	s, err := New(ctx, Options{Tier: None})
	if err != nil {
		return Exit{}, err
	}
	defer s.Close()
	cell, err := s.NewCell()
	if err != nil {
		return Exit{}, err
	}
	return cell.Run(ctx, c)
}
