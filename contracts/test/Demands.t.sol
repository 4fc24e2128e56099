// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {IOracle} from "../src/IOracle.sol";
import {Demand, EndReason, RequestStatus, Terms, Version} from "../src/Types.sol";
import {Fixture} from "./helpers/Fixture.sol";
import {Tree} from "./helpers/Tree.sol";
import {VM, bound} from "./helpers/Vm.sol";

contract DemandsTest is Fixture {
    function testFuzz_EveryPieceCanBeAnswered(uint8 later, uint64 piece) public {
        uint64 sequence = FIRST + later;
        piece %= _pieces(sequence);
        bytes32[] memory path = _path(sequence, piece);
        _demand(_v(sequence), piece);
        Demand memory want = Demand(RequestStatus.Open, 1, piece, sequence, START + DEMAND_WINDOW, 0);
        VM.assertEq(abi.encode(_deal(1).demand), abi.encode(want), "open");
        _warp(START + DEMAND_WINDOW);
        VM.expectEmit();
        emit IOracle.DemandAnswered(1, 1, piece, FEE, Tree.piece(sequence, piece));
        _answerDemand(sequence, piece, path);
        (want.status, want.answerBlock) = (RequestStatus.Answered, 2);
        VM.assertEq(abi.encode(_deal(1).demand), abi.encode(want), "answered");
        _assertOwed(0, FEE);
        VM.expectRevert(IOracle.NoSuchDemand.selector);
        _answerDemand(sequence, piece, path);
    }

    function testFuzz_APieceOutOfRangeIsRefused(uint8 later, uint64 piece) public {
        Version memory v = _v(FIRST + later);
        uint64 pieces = _pieces(v.sequence);
        _expect(IOracle.PieceOutOfRange.selector, pieces);
        _demand(v, uint64(bound(piece, pieces, type(uint64).max)));
    }

    function testFuzz_AnyChangedBitIsRefused(uint64 piece, uint256 bit) public {
        piece %= _pieces(FIRST);
        _demand(_v(FIRST), piece);
        (bytes memory data, bytes32[] memory path) = (Tree.piece(FIRST, piece), _path(FIRST, piece));
        data[bit / 8 % 1024] ^= bytes1(uint8(1 << bit % 8));
        _refuse(piece, data, path);
        path[bit / 256 % path.length] ^= bytes32(1 << bit % 256);
        _refuse(piece, Tree.piece(FIRST, piece), path);
    }

    function test_BadAnswersAreRefused() public {
        _demand(_v(FIRST), 0);
        bytes32[] memory path = _path(FIRST, 0);
        _refuse(0, Tree.piece(FIRST, 1), _path(FIRST, 1));
        _refuse(0, Tree.piece(FIRST, 0), Tree.append(path, 0));
        _refuse(0, Tree.piece(FIRST, 0), new bytes32[](0));
        _refuse(0, "", path);
        VM.expectRevert(IOracle.NotProver.selector);
        oracle.answerDemand(1, FIRST, 0, Tree.piece(FIRST, 0), path);
        VM.expectRevert(IOracle.NoSuchDemand.selector);
        _answerDemand(FIRST, 1, path);
        VM.expectRevert(IOracle.NoSuchDemand.selector);
        _answerDemand(FIRST + 1, 0, path);
        _warp(START + DEMAND_WINDOW + 1);
        VM.expectRevert(IOracle.Overdue.selector);
        _answerDemand(FIRST, 0, path);
    }

    function test_OnlyTheChainsVersionNeedsNoSignature() public {
        (Version memory v, Version memory later, Version memory older) = (_v(FIRST), _v(FIRST + 1), _v(FIRST - 1));
        VM.expectRevert(IOracle.BadSignature.selector);
        VM.prank(OWNER);
        oracle.demand{value: FEE}(1, 0, later, "");
        _expect(IOracle.VersionNotLater.selector, FIRST);
        _demand(older, 0);
        later.sequence = FIRST; // the chain's number on another root
        _expect(IOracle.VersionNotLater.selector, FIRST);
        _demand(later, 0);
        Version memory foreign = _version(_open(_terms(), ESCROW), FIRST + 1);
        _accept(foreign, COLLATERAL);
        VM.expectRevert(IOracle.WrongDeal.selector);
        _demand(foreign, 0);

        VM.expectEmit();
        emit IOracle.DemandOpened(1, 1, FIRST, 7, START + DEMAND_WINDOW, FEE);
        VM.prank(OWNER);
        oracle.demand{value: FEE}(1, 7, v, "");
    }

    function test_DemandsCannotFlood() public {
        Version memory v = _v(FIRST);
        _demand(v, 0);
        VM.expectRevert(IOracle.StillOpen.selector);
        _demand(v, 1);
        _answerDemand(FIRST, 0, _path(FIRST, 0));
        _warp(START + INTERVAL - 1);
        _expect(IOracle.TooSoon.selector, START + INTERVAL);
        _demand(v, 1);
        _warp(START + INTERVAL);
        _demand(v, 1);
        VM.assertEq(_deal(1).demand.answerBlock, 0, "the last answer's block");
    }

    function test_AMissedDemandEndsTheDeal() public {
        _demand(_v(FIRST), 3);
        _warp(START + DEMAND_WINDOW);
        _challenge(FIRST);
        _expect(IOracle.NotOverdue.selector, START + DEMAND_WINDOW);
        oracle.expireDemand(1, FIRST, 3);
        _warp(START + DEMAND_WINDOW + 1);
        uint256 rent = RATE * (DEMAND_WINDOW + 1);
        VM.expectEmit();
        emit IOracle.DemandMissed(1, 1, FEE);
        VM.expectEmit();
        emit IOracle.DealEnded(1, EndReason.DemandMissed, rent, 0, ESCROW - rent, COLLATERAL, FEE);
        oracle.expireDemand(1, FIRST, 3);
        _assertEnded(1, EndReason.DemandMissed);
        _assertOwed(ESCROW - rent + COLLATERAL + 2 * FEE, rent);
        VM.assertEq(uint256(_deal(1).challenge.status), uint256(RequestStatus.Dropped), "the open challenge");
        VM.expectRevert(IOracle.NoSuchChallenge.selector);
        _answer();
    }

    function test_ADemandKeepsItsRootWhenTheChainMovesOn() public {
        _demand(_v(FIRST), 11);
        _challenge(_v(FIRST + 1));
        _answerDemand(FIRST, 11, _path(FIRST, 11));
        _assertOwed(0, FEE);
    }

    function test_ADemandAndThenAWriteCostsTheProverNothing() public {
        _demand(_v(FIRST), 11);
        _challenge(_v(FIRST + 2));
        Version memory between = _v(FIRST + 1);
        VM.expectEmit();
        emit IOracle.DemandVoided(1, 1, FEE, END);
        _voidDemand(FIRST, 11, between);
        VM.assertEq(_deal(1).version.sequence, FIRST + 2, "the chain's version never falls");
        _assertOwed(0, FEE);
    }

    function test_OneVersionVoidsBothKinds() public {
        Version memory v = _v(FIRST + 1);
        _challenge(FIRST);
        _demand(_v(FIRST), 0);
        _voidDemand(FIRST, 0, v);
        VM.expectEmit();
        emit IOracle.ChallengeVoided(1, 1, FEE, END);
        _voidChallenge(v);
        _assertOwed(0, 2 * FEE);
    }

    function test_OnlyTheOwnersWordForThisDealVoids() public {
        (Version memory v, Version memory foreign) = (_v(FIRST + 1), _version(_open(_terms(), ESCROW), FIRST + 1));
        _demand(_v(FIRST), 0);
        VM.expectRevert(IOracle.WrongDeal.selector);
        _voidDemand(FIRST, 0, foreign);
        bytes memory signature = _sign(PROVER_KEY, v);
        VM.expectRevert(IOracle.BadSignature.selector);
        VM.prank(PROVER);
        oracle.voidDemand(1, FIRST, 0, v, signature);
        VM.expectRevert(IOracle.NotProver.selector);
        oracle.voidDemand(1, FIRST, 0, v, _sign(OWNER_KEY, v));
        _warp(START + DEMAND_WINDOW + 1);
        VM.expectRevert(IOracle.Overdue.selector);
        _voidDemand(FIRST, 0, v);
    }

    /// @dev The prover has lost the data, holds some versions that only the owner signed, and spends them one at a
    /// time, as late as it likes, to run out the term. The owner asks again at any time within the hold.
    function testFuzz_AProverCannotVoidItsWayOut(uint8 spare, uint256 seed) public {
        uint64 last = FIRST + spare % 6;
        _warp(END - 1);
        for (uint64 sequence = FIRST; sequence < last; ++sequence) {
            _demand(_v(sequence), 0);
            seed = uint256(keccak256(abi.encode(seed)));
            _warp(_now() + bound(seed, 0, DEMAND_WINDOW));
            _voidDemand(sequence, 0, _v(sequence + 1));
            uint256 closesAt = _now() + DEMAND_WINDOW;
            _warp(_now() + bound(seed >> 128, 0, DEMAND_WINDOW - 1));
            _expect(IOracle.NotSettleable.selector, closesAt);
            oracle.settle(1);
        }
        Version memory v = _v(last);
        _demand(v, 0);
        _expect(IOracle.VersionNotLater.selector, last);
        _voidDemand(last, 0, v);
        _warp(_deal(1).settleableAt);
        oracle.settle(1);
        _assertEnded(1, EndReason.DemandMissed);
        _assertOwed(77 + COLLATERAL + FEE, RATE * TERM + (last - FIRST) * FEE);
    }

    function test_AVoidWaivesAnIntervalThatWouldOutlastTheDeal() public {
        Terms memory terms = _terms();
        terms.minInterval = 2 * uint32(TERM);
        bytes32 hash = _open(terms, ESCROW);
        (Version memory v, Version memory later) = (_version(hash, FIRST), _version(hash, FIRST + 1));
        _accept(v, COLLATERAL);
        VM.prank(OWNER);
        oracle.demand{value: FEE}(2, 0, v, "");
        bytes memory signature = _sign(OWNER_KEY, later);
        VM.prank(PROVER);
        oracle.voidDemand(2, FIRST, 0, later, signature);
        VM.prank(OWNER);
        oracle.demand{value: FEE}(2, 0, later, "");
        VM.assertEq(_deal(2).demand.number, 2, "demands");
    }

    function test_AnOwnerCannotHoldOffSettlementForEver() public {
        Version memory v = _v(FIRST + 1);
        _warp(END - 1);
        _challenge(FIRST);
        _voidChallenge(v);
        _warp(END - 2 + DEMAND_WINDOW);
        _demand(v, 0);
        _warp(_now() + INTERVAL);
        _answerDemand(FIRST + 1, 0, _path(FIRST + 1, 0));
        VM.expectRevert(IOracle.TermOver.selector);
        _demand(v, 0);
        VM.expectRevert(IOracle.TermOver.selector);
        _challenge(FIRST + 1);
        oracle.settle(1);
        _assertOwed(77, RATE * TERM + COLLATERAL + 2 * FEE);
    }

    /// @dev The longest that an owner can hold a deal open, with a prover that responds in the last second.
    function test_TheHoldIsAtMostFourDemandWindows() public {
        (Version memory stale, Version memory newest) = (_v(FIRST + 1), _v(FIRST + 2));
        _warp(END - 1);
        _challenge(FIRST);
        _voidChallenge(stale); // the last write follows, in the same second
        _warp(_deal(1).closesAt - 1);
        _demand(stale, 0);
        _warp(_deal(1).demand.deadline);
        _voidDemand(FIRST + 1, 0, newest);
        _warp(_deal(1).closesAt - 1);
        _expect(IOracle.VersionNotLater.selector, FIRST + 2);
        _demand(stale, 0);
        _demand(newest, 0);
        VM.assertEq(_deal(1).settleableAt, END + 4 * DEMAND_WINDOW - 2, "settleable");
    }

    function _refuse(uint64 piece, bytes memory data, bytes32[] memory path) private {
        VM.expectRevert(IOracle.BadPiece.selector);
        VM.prank(PROVER);
        oracle.answerDemand(1, FIRST, piece, data, path);
    }
}
