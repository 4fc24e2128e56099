package audit

import (
	"encoding/json"
	"errors"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// answerer plays the prover's route for audits off the chain.
type answerer struct {
	*ownertest.World
	tamper   func(*dpor.Answer)
	signer   *wallet.Wallet
	refusals []int // the statuses of the first replies
	points   []dpor.Point
}

func newAnswerer(w *ownertest.World, tamper func(*dpor.Answer)) *answerer {
	a := &answerer{World: w, tamper: tamper, signer: w.ProverKey}
	w.Server.Handle(string(wire.RouteAudit), a)
	return a
}

func (a *answerer) ServeHTTP(out http.ResponseWriter, req *http.Request) {
	point, version := dpor.Point(common.HexToHash(req.PathValue("point"))), deal.Sequence(check.Must(strconv.ParseUint(req.PathValue("sequence"), 10, 64)))
	a.points = append(a.points, point)
	if version != a.Commit.Version.Sequence {
		a.refusals = append(a.refusals, http.StatusConflict)
	}
	if len(a.refusals) > 0 {
		out.WriteHeader(a.refusals[0])
		a.refusals = a.refusals[1:]
		check.OK(json.NewEncoder(out).Encode(wire.Refusal{Format: wire.Format, Message: "not now"}))
		return
	}
	answer := a.Answer(point)
	a.tamper(&answer)
	signature := check.Must(a.signer.Sign(a.Home.Domain.AnswerDigest(a.State.Hash, version, point, answer)))
	check.OK(json.NewEncoder(out).Encode(wire.Answer{Format: wire.Format, Vector: answer.Vector, Certificate: answer.Certificate, Signature: signature}))
}

func (a *answerer) audit() (Result, error) { return OffChain(a.T.Context(), a.View()) }

func standing(w *ownertest.World) string {
	return w.State.Standing(w.Commit.Version.Sequence, w.View().Record.Audits, time.Now())
}

func wrongData(a *dpor.Answer) { a.Vector[len(a.Vector)-1] ^= 1 }

func TestEachSignedAnswerOffTheChainGetsItsVerdict(t *testing.T) {
	for want, tamper := range map[string]func(*dpor.Answer){
		"pass  passing":                      honest,
		"fail wrong-data failing":            wrongData,
		"fail vector-malformed failing":      func(a *dpor.Answer) { a.Vector = nil },
		"fail certificate-malformed failing": func(a *dpor.Answer) { a.Certificate = nil },
		"fail certificate-rejected failing":  forged,
	} {
		ownertest.Run(t, want, func(w *ownertest.World) {
			prover := newAnswerer(w, tamper)
			result := check.Must(prover.audit())
			check.Equal(w.T, "the verdict and the standing", result.Verdict+" "+result.Reason+" "+standing(w), want)
			check.Equal(w.T, "the record's format", w.View().Record.Format, 1)
			_, err := prover.audit()
			check.Equal(w.T, "whether the key is retired", errors.Is(err, fault.ErrRetired), result.Reason == "certificate-rejected")
			check.Equal(w.T, "whether a point came twice", len(prover.points) == 2 && prover.points[0] == prover.points[1], false)
		})
	}
}

func TestWhatIsNoVerdictOffTheChain(t *testing.T) {
	for refusal, set := range map[string]func(*ownertest.World){
		"not signed by the deal's prover": func(w *ownertest.World) { newAnswerer(w, forged).signer = w.Wallet },
		"too old":                         func(*ownertest.World) {},
		"another prover":                  func(w *ownertest.World) { w.Offer.Prover = common.Address{9} },
		"connection refused":              func(w *ownertest.World) { w.Down = true },
		"not now":                         func(w *ownertest.World) { newAnswerer(w, honest).refusals = []int{http.StatusInternalServerError} },
	} {
		ownertest.Run(t, refusal, func(w *ownertest.World) {
			set(w)
			_, err := OffChain(w.T.Context(), w.View())
			check.Says(w.T, "the audit", err, refusal)
			check.Equal(w.T, "whether the prover is blamed", errors.Is(err, fault.ErrProver), false)
			check.Equal(w.T, "the retired key", w.View().Record.RetiredKey, 0)
			check.Equal(w.T, "the standing", standing(w), "active")
		})
	}
}

func TestAnAuditOffTheChainWaitsOnlyForAShortInterval(t *testing.T) {
	for interval, want := range map[units.Duration]error{units.Second: nil, units.Hour: fault.ErrTooSoon} {
		ownertest.Run(t, interval.String(), func(w *ownertest.World) {
			prover := newAnswerer(w, honest)
			w.State.Terms.MinInterval, prover.refusals = interval, []int{http.StatusTooManyRequests}
			_, err := prover.audit()
			check.Is(w.T, "the audit", err, want)
		})
	}
}

func TestAnAuditOffTheChainFollowsAWriteWithAFreshPoint(t *testing.T) {
	ownertest.Run(t, "", func(w *ownertest.World) {
		prover := newAnswerer(w, honest)
		w.Commit = w.Signed(11)
		check.Equal(w.T, "the verdict", check.Must(prover.audit()).Verdict, "pass")
		check.Equal(w.T, "the version that passed", w.View().Record.Audits.Passed.Sequence, 11)
		check.Equal(w.T, "whether the point was used again", prover.points[0] == prover.points[1], false)
	})
}

func TestACheckOffTheChainThatACrashCutOff(t *testing.T) {
	for name, c := range map[string]struct {
		tamper func(*dpor.Answer)
		want   error
	}{"of a forged certificate retires the key": {forged, fault.ErrRetired}, "of a true one does not": {honest, nil}} {
		for next, audit := range map[string]func(*ownertest.World) (Result, error){
			" before an audit on the chain": func(w *ownertest.World) (Result, error) { return newContract(w, honest).audit() },
			" before one off it":            func(w *ownertest.World) (Result, error) { return newAnswerer(w, honest).audit() },
		} {
			ownertest.Run(t, name+next, func(w *ownertest.World) {
				answer := w.Answer(dpor.Point{31: 9})
				c.tamper(&answer)
				check.OK(w.View().Update(w.T.Context(), func(r *home.Record) error {
					r.OffChain = &home.OpenAudit{Point: common.Hash{31: 9}, Sequence: 10, Checking: answer.Certificate}
					return nil
				}))
				check.Equal(w.T, "the format, which keeps older programs off the key", w.View().Record.Format, 2)
				w.Write(11) // which must not delete the secrets of version 10
				_, err := audit(w)
				check.Is(w.T, "the next audit", err, c.want)
			})
		}
	}
}

func TestNoCertificateIsCheckedThatCannotBeWrittenDown(t *testing.T) {
	ownertest.Run(t, "", func(w *ownertest.World) {
		lock := filepath.Join(string(w.View().Folder), "record.lock")
		result, err := newAnswerer(w, func(*dpor.Answer) { check.OK(errors.Join(os.Remove(lock), os.Symlink(lock, lock))) }).audit()
		check.Says(w.T, "the audit", err, "record.lock")
		check.Equal(w.T, "the verdict", result.Verdict, "")
	})
}

func TestTheLaterVerdictCountsWithinOneSecond(t *testing.T) {
	ownertest.Run(t, "", func(w *ownertest.World) {
		prover, chain := newAnswerer(w, honest), newContract(w, wrongData)
		check.Must(prover.audit())
		check.Must(chain.audit()) // which seems older, since its deadline is nearer than its window
		check.Equal(w.T, "after a failure on the chain", standing(w), "failing")
		time.Sleep(time.Second)
		check.Must(prover.audit())
		check.Equal(w.T, "after a pass off it", standing(w), "passing")
		w.Write(11)
		check.Equal(w.T, "after a write", standing(w), "changed since checked")
	})
}
