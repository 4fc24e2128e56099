package audit

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"testing"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

func TestAResumedPassStandsOnlyForItsVersion(t *testing.T) {
	for want, meanwhile := range map[error]func(*ownertest.World){
		nil:              func(*ownertest.World) {},
		fault.ErrTooSoon: func(w *ownertest.World) { w.Write(11) },
	} {
		ownertest.Run(t, fmt.Sprint(want), func(w *ownertest.World) {
			c := newContract(w, honest)
			c.onVerdict = func() error { return io.ErrClosedPipe }
			_, err := c.audit()
			check.Is(w.T, "the interrupted audit", err, io.ErrClosedPipe)
			c.onVerdict, w.State.NextChallengeAt = func() error { return nil }, time.Now().Add(time.Hour)
			meanwhile(w)
			result, err := c.audit()
			check.Is(w.T, "the next audit", err, want)
			check.Equal(w.T, "whether it passed", result.Passed(), want == nil)
		})
	}
}

func TestTheMissThatEndsADeal(t *testing.T) {
	const keeps = "delete the data after 30d"
	for name, c := range map[string]struct {
		lastMiss  LastMiss
		down      bool
		answer    error
		challenge deal.RequestStatus
		says      string
		err       error
	}{
		"is announced":                {Ask, false, nil, deal.Missed, keeps, nil},
		"also of an absent prover":    {Ask, true, nil, deal.Missed, "may delete the data at once", nil},
		"takes consent":               {Ask, false, errDeclined, deal.NeverAsked, keeps, errDeclined},
		"unless a setting gives that": {Tell, false, errDeclined, deal.Missed, keeps, nil},
		"is not risked unattended":    {Spare, true, nil, deal.NeverAsked, "", ErrSpared},
		"nor recorded":                {Spare, false, nil, deal.Open, "", ErrSpared},
	} {
		ownertest.Run(t, name, func(w *ownertest.World) {
			w.State.Tally.MissesInARow, w.Offer.Keep, w.Offer.KeepAfterMiss, w.Down = 2, 60, 30*24*3600, c.down
			said := w.Listen(c.answer)
			_, err := Run(w.T.Context(), w.View(), newContract(w, nil), c.lastMiss)
			check.Is(w.T, "the audit", err, c.err)
			check.Equal(w.T, "the challenge", w.State.Challenge.Status, c.challenge)
			w.Mentions(said, c.says)
		})
	}
}

func TestAnOpenRequestIsNotMissedWithoutConsent(t *testing.T) {
	ownertest.Run(t, "a call", func(w *ownertest.World) {
		c, said := provenContract(w, false), w.Listen(errDeclined)
		c.openCall(10)
		_, err := Prove(w.T.Context(), w.View(), c)
		check.Is(w.T, "prove", err, errDeclined)
		w.Mentions(said, "delete the data at once")
	})
	ownertest.Run(t, "a demand", func(w *ownertest.World) {
		w.State.Demand.Status = deal.Open
		said := w.Listen(errDeclined)
		_, err := Dispute(w.T.Context(), w.View(), newContract(w, nil), DisputeOptions{})
		check.Is(w.T, "dispute", err, errDeclined)
		w.Mentions(said, "delete the data at once")
	})
}

// outage answers every request with a status until it is over.
type outage struct {
	next   http.RoundTripper
	status int
	over   time.Time
}

func (o outage) RoundTrip(req *http.Request) (*http.Response, error) {
	if time.Now().After(o.over) {
		return o.next.RoundTrip(req)
	}
	return &http.Response{StatusCode: o.status, Body: http.NoBody}, nil
}

func TestAPassingErrorIsNotTheProversFailure(t *testing.T) {
	for status, lasts := range map[int]time.Duration{404: 2 * time.Second, 500: 10 * time.Second, 502: 10 * time.Second} {
		ownertest.Run(t, fmt.Sprint("an audit after ", status), func(w *ownertest.World) {
			w.Dialer.HTTP.Transport = outage{w, status, time.Now().Add(lasts)}
			check.Equal(w.T, "the verdict", check.Must(newContract(w, honest).audit()).Verdict, "pass")
		})
		ownertest.Run(t, fmt.Sprint("a dispute after ", status), func(w *ownertest.World) {
			over := time.Now().Add(10 * time.Second)
			w.Dialer.HTTP.Transport = outage{w, status, over}
			w.UI.OnConfirm = func(context.Context, string) error { return errDeclined }
			asked := false
			w.Server.HandleFunc(string(wire.RoutePieces), func(out http.ResponseWriter, req *http.Request) {
				asked = true
				http.NotFound(out, req)
			})
			_, err := Dispute(w.T.Context(), w.View(), newContract(w, nil), DisputeOptions{1, units.Gwei(1e9)})
			check.Is(w.T, "the dispute", err, errDeclined)
			check.Equal(w.T, "whether the prover itself was asked before any demand", asked, true)
		})
	}
}
