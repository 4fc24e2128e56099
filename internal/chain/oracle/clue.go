package oracle

import (
	"time"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

const (
	// ethereumBlock is the pace of an EVM's block number where that is not the node's.
	// It only says where a search starts.
	ethereumBlock = 12 * time.Second
	// openingDoubt is how far before its likely time a deal's opening is looked for.
	openingDoubt = 7 * 24 * time.Hour
	// indexingLag is above the time that a working node takes to show a new log.
	indexingLag = 10 * time.Minute
)

// clue is what a deal's state tells of where an event is.
type clue struct {
	block                    deal.EVMBlock
	earliest, likely, latest time.Time
}

// likelyAt estimates when the EVM had a block number, from the deal's nearest event whose time is known.
func likelyAt(s deal.State, block deal.EVMBlock, now time.Time) (likely time.Time, known bool) {
	likely = now
	var nearest time.Duration
	for _, mark := range []struct {
		block deal.EVMBlock
		at    time.Time
	}{
		{s.AcceptedBlock, s.AcceptedAt},
		{s.EndedBlock, s.EndedAt},
		{s.Challenge.AnswerBlock, s.Challenge.Deadline.Add(-s.Terms.ChallengeWindow.Std())},
		{s.Demand.AnswerBlock, s.Demand.Deadline.Add(-s.Terms.DemandWindow.Std())},
		{s.Proofs.Call.AnswerBlock, s.Proofs.Call.Deadline.Add(-s.Terms.DemandWindow.Std())},
	} {
		if later := (time.Duration(block) - time.Duration(mark.block)) * ethereumBlock; mark.block != 0 && (!known || later.Abs() < nearest) {
			likely, nearest, known = mark.at.Add(later), later.Abs(), true
		}
	}
	return likely, known
}

// within narrows the likely time to what is possible.
func (c clue) within() clue {
	if c.likely.After(c.latest) {
		c.likely = c.latest
	}
	if c.likely.Before(c.earliest) {
		c.likely = c.earliest
	}
	return c
}

// lastChange returns a time after which a deal was neither opened nor given a version.
func lastChange(s deal.State, now time.Time) time.Time {
	if s.Status == deal.Ended {
		return s.EndedAt
	}
	return now
}

func openingClue(s deal.State, now time.Time) clue {
	likely, known := likelyAt(s, s.OpenedBlock, now)
	c := clue{s.OpenedBlock, moment(0), likely, lastChange(s, now)}
	if known {
		c.earliest = likely.Add(-openingDoubt)
	}
	if !s.AcceptedAt.IsZero() {
		c.latest = s.AcceptedAt
	}
	return c.within()
}

func versionClue(s deal.State, now time.Time) clue {
	likely, _ := likelyAt(s, s.Version.Block, now)
	return clue{s.Version.Block, s.AcceptedAt, likely, lastChange(s, now)}.within()
}

// answerClue expects that whoever asks in time has just seen the answer come.
func answerClue(r deal.Request, window units.Duration, now time.Time) clue {
	c := clue{r.AnswerBlock, r.Deadline.Add(-window.Std()), now, r.Deadline}
	if now.Sub(r.Deadline) > indexingLag {
		c.likely = c.earliest
	}
	return c.within()
}
