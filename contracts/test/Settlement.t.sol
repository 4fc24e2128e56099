// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {IOracle} from "../src/IOracle.sol";
import {DealStatus, EndReason, Extension, Version} from "../src/Types.sol";
import {Fixture} from "./helpers/Fixture.sol";
import {VM, bound} from "./helpers/Vm.sol";

/// @dev Takes money, and tries to withdraw again while it does.
contract Reentrant {
    bytes4 public refusal;

    receive() external payable {
        (, bytes memory reply) = msg.sender.call(abi.encodeCall(IOracle.withdraw, address(this)));
        refusal = bytes4(reply);
    }
}

contract SettlementTest is Fixture {
    function test_AnHonestTermPaysToTheWei() public {
        _challenge(FIRST);
        _answer();
        _warp(END - 1);
        _expect(IOracle.NotSettleable.selector, END);
        oracle.settle(1);
        _warp(END + 9 days);
        VM.expectEmit();
        emit IOracle.DealEnded(1, EndReason.TermOver, RATE * TERM, COLLATERAL, 77, 0, 0);
        oracle.settle(1);
        _assertEnded(1, EndReason.TermOver);
        _assertOwed(77, RATE * TERM + COLLATERAL + FEE);
        VM.assertEq(_deal(1).rentEarned, RATE * TERM, "rent on record");
        _expect(IOracle.WrongStatus.selector, uint256(DealStatus.Ended));
        oracle.settle(1);
        _expect(IOracle.WrongStatus.selector, uint256(DealStatus.None));
        oracle.settle(2);
    }

    function testFuzz_NoticeEndsTheTermOnePeriodLater(uint256 time) public {
        time = bound(time, START, END - 1);
        uint256 end = time + NOTICE < END ? time + NOTICE : END;
        _warp(time);
        VM.expectRevert(IOracle.NotOwner.selector);
        oracle.giveNotice(1);
        VM.expectEmit();
        emit IOracle.NoticeGiven(1, uint64(end));
        _notice();
        VM.expectRevert(IOracle.NoticeAlreadyGiven.selector);
        _notice();
        _expect(IOracle.NotSettleable.selector, end);
        oracle.settle(1);
        _warp(end);
        oracle.settle(1);
        _assertEnded(1, EndReason.Notice);
        _assertOwed(ESCROW - RATE * (end - START), RATE * (end - START) + COLLATERAL);
    }

    function test_NoticeCannotCutAnOpenRequestShort() public {
        Version memory v = _v(FIRST);
        _notice();
        _warp(START + NOTICE - 1);
        _challenge(FIRST);
        _demand(v, 0);
        uint256 deadline = _now() + DEMAND_WINDOW;
        _warp(_now() + WINDOW);
        _expect(IOracle.NotSettleable.selector, deadline + 1);
        oracle.settle(1);
        _answer();
        _warp(deadline);
        _expect(IOracle.NotSettleable.selector, deadline + 1);
        oracle.settle(1);
        _answerDemand(FIRST, 0, _path(FIRST, 0));
        oracle.settle(1);
        _assertOwed(ESCROW - RATE * NOTICE, RATE * NOTICE + COLLATERAL + 2 * FEE);
    }

    function test_NothingStartsAtTheEnd() public {
        (Version memory v, Version memory later) = (_v(FIRST), _v(FIRST + 1));
        _warp(END);
        VM.expectRevert(IOracle.TermOver.selector);
        _challenge(FIRST);
        VM.expectRevert(IOracle.TermOver.selector);
        _challenge(later);
        VM.expectRevert(IOracle.TermOver.selector);
        _demand(v, 0);
        VM.expectRevert(IOracle.TermOver.selector);
        _notice();
        VM.expectRevert(IOracle.TermOver.selector);
        _extend(_extension(), 1 ether);
    }

    function test_SettleExpiresAChallenge() public {
        _challenge(FIRST);
        _warp(START + WINDOW + 1);
        _expect(IOracle.NotSettleable.selector, END);
        oracle.settle(1);
        _warp(END);
        oracle.settle(1);
        _assertEnded(1, EndReason.TermOver);
        _assertOwed(77 + FEE + TENTH, RATE * TERM + COLLATERAL - TENTH);
    }

    function test_SettleExpiresBothKindsInMidTerm() public {
        _challenge(FIRST);
        _demand(_v(FIRST), 0);
        _warp(START + 2 days);
        oracle.settle(1);
        _assertEnded(1, EndReason.DemandMissed);
        _assertOwed(ESCROW - RATE * 2 days + COLLATERAL + 2 * FEE, RATE * 2 days);
        VM.assertEq(_deal(1).tally.misses, 1, "misses");
    }

    function testFuzz_ExtensionChargesEachRateForItsOwnTime(uint256 time, uint32 longer, uint64 dearer) public {
        time = bound(time, START, END - 1);
        Extension memory e = Extension(dealHash, 0, END + longer / 2, 1 << 40, RATE + dearer, uint64(time));
        uint256 rent = RATE * (time - START) + e.rentPerSecond * (e.end - time);
        uint256 cost = rent > ESCROW ? rent - ESCROW : 0;
        VM.assertLe(cost, oracle.extensionCost(1, e.end, e.rentPerSecond), "an earlier quote is enough");
        _warp(time);
        VM.assertEq(oracle.extensionCost(1, e.end, e.rentPerSecond), cost, "cost");
        if (cost > 0) {
            _expect(IOracle.EscrowTooSmall.selector, cost);
            _extend(e, cost - 1);
        }
        VM.expectEmit();
        emit IOracle.DealExtended(1, e.end, e.capacity, e.rentPerSecond, cost + 5);
        _extend(e, cost + 5);
        VM.assertEq(_deal(1).terms.capacity, 1 << 40, "capacity");
        _expect(IOracle.NotSettleable.selector, e.end);
        oracle.settle(1);
        _warp(e.end + 1);
        oracle.settle(1);
        _assertOwed(ESCROW + cost + 5 - rent, rent + COLLATERAL);
    }

    function test_BadExtensionsAreRefused() public {
        Extension memory e;
        (e = _extension()).end = END - 1;
        _refuse(e, IOracle.TermsLowered.selector);
        (e = _extension()).capacity = 3 * BLOCK_SIZE - 1;
        _refuse(e, IOracle.TermsLowered.selector);
        (e = _extension()).rentPerSecond = RATE - 1;
        _refuse(e, IOracle.TermsLowered.selector);
        e.rentPerSecond = 1 << 96;
        _refuse(e, IOracle.AmountTooLarge.selector);
        (e = _extension()).end = type(uint64).max;
        _refuse(e, IOracle.BadEnd.selector);
        (e = _extension()).expiry = START - 1;
        _refuse(e, IOracle.ExtensionExpired.selector);

        e = _extension();
        (bytes memory byOwner, bytes memory byProver) = (_sign(OWNER_KEY, e), _sign(PROVER_KEY, e));
        VM.expectRevert(IOracle.BadSignature.selector);
        oracle.extend(e, byOwner, byOwner);
        VM.expectRevert(IOracle.BadSignature.selector);
        oracle.extend(e, byProver, byProver);
        VM.expectRevert(IOracle.AmountTooLarge.selector);
        _extend(e, type(uint128).max);
        _extend(e, 1 ether);
        _expect(IOracle.WrongNonce.selector, 1);
        _extend(e, 1 ether);
    }

    function test_OnlyANewExtensionLiftsNotice() public {
        Extension memory e = _extension();
        _notice();
        _expect(IOracle.WrongNonce.selector, 1);
        _extend(e, 1 ether);
        e.nonce = 1;
        _extend(e, 1 ether);
        _warp(e.end);
        oracle.settle(1);
        _assertEnded(1, EndReason.TermOver);
    }

    function test_RefusingMoneyBlocksNobody() public {
        VM.etch(OWNER, hex"5f5ffd"); // always reverts
        _warp(END);
        oracle.settle(1);
        uint256 before = PROVER.balance;
        VM.expectEmit();
        emit IOracle.Withdrawn(PROVER, PROVER, RATE * TERM + COLLATERAL);
        _withdraw(PROVER, PROVER);
        VM.assertEq(PROVER.balance - before, RATE * TERM + COLLATERAL, "paid");

        VM.expectRevert(IOracle.TransferFailed.selector);
        _withdraw(OWNER, OWNER);
        VM.expectRevert(IOracle.TransferFailed.selector);
        _withdraw(OWNER, address(oracle));
        VM.expectRevert(IOracle.ZeroAddress.selector);
        _withdraw(OWNER, address(0));
        _withdraw(OWNER, address(0xbeef));
        VM.assertEq(address(0xbeef).balance, 77, "paid elsewhere");
        VM.assertEq(address(oracle).balance, 0, "left");
    }

    function test_WithdrawingAgainFromWithinGetsNothing() public {
        _challenge(FIRST);
        _answer();
        VM.etch(PROVER, type(Reentrant).runtimeCode);
        _withdraw(PROVER, PROVER);
        VM.assertEq(Reentrant(payable(PROVER)).refusal(), IOracle.NothingOwed.selector, "refusal");
        VM.assertEq(address(oracle).balance, ESCROW + COLLATERAL, "left");
    }

    function _extension() private view returns (Extension memory) {
        return Extension(dealHash, 0, END + 1 days, 4 * BLOCK_SIZE, RATE + 1, END + 1);
    }

    function _refuse(Extension memory e, bytes4 selector) private {
        VM.expectRevert(selector);
        _extend(e, 1 ether);
    }

    function _withdraw(address account, address to) private {
        VM.prank(account);
        oracle.withdraw(to);
    }
}
