// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {IOracle} from "../src/IOracle.sol";
import {Deal, DealStatus, EndReason, Terms, Version, VersionRef} from "../src/Types.sol";
import {Fixture} from "./helpers/Fixture.sol";
import {VM} from "./helpers/Vm.sol";

contract OpeningTest is Fixture {
    function test_StateShowsTheWholeDeal() public {
        _warp(START + 5);
        VM.expectEmit();
        bytes32 hash = keccak256(abi.encode(block.chainid, oracle, OWNER, PROVER, _terms(), bytes32(uint256(1))));
        emit IOracle.DealOpened(2, OWNER, PROVER, hash, _terms(), ESCROW, "url");
        VM.prank(OWNER);
        oracle.open{value: ESCROW}(PROVER, _terms(), bytes32(uint256(1)), "url");
        _warp(START + 100);
        Version memory v = _version(hash, FIRST);
        VM.expectEmit();
        emit IOracle.DealAccepted(2, COLLATERAL);
        VM.expectEmit();
        emit IOracle.VersionInstalled(2, v);
        _accept(v, COLLATERAL);
        _warp(START + 130);

        Deal memory want;
        want.status = DealStatus.Active;
        want.dealHash = hash;
        want.owner = OWNER;
        want.prover = PROVER;
        want.terms = _terms();
        want.escrow = ESCROW;
        want.rentEarned = 30 * RATE;
        want.collateralLeft = COLLATERAL;
        want.openedBlock = 2;
        want.acceptedBlock = 3;
        want.acceptedAt = START + 100;
        want.closesAt = END;
        want.settleableAt = END;
        want.version = VersionRef(oracle.hashVersion(v), FIRST, v.keyNumber, 3);
        VM.assertEq(abi.encode(_deal(2)), abi.encode(want), "deal");
        VM.assertEq(oracle.dealNumber(hash), 2, "number");
    }

    function test_UnknownDealsAreZero() public view {
        Deal memory none;
        uint64[] memory numbers = new uint64[](3);
        (numbers[1], numbers[2]) = (1, type(uint64).max);
        Deal[] memory deals = oracle.getDeals(numbers);
        VM.assertEq(abi.encode(deals[0], deals[1], deals[2]), abi.encode(none, _deal(1), none), "deals");
    }

    function test_DealsOfPages() public {
        for (uint256 i = 0; i < 4; ++i) {
            _open(_terms(), ESCROW);
        }
        (uint64[] memory page, uint64 total) = oracle.dealsOf(OWNER, 1, 2);
        VM.assertEq(abi.encodePacked(page, total), abi.encodePacked([uint64(2), 3], uint64(5)), "middle");
        (page,) = oracle.dealsOf(OWNER, 4, type(uint64).max);
        VM.assertEq(abi.encodePacked(page), abi.encode(5), "last");
        (page,) = oracle.dealsOf(OWNER, type(uint64).max, 9);
        VM.assertEq(page.length, 0, "beyond");
        (, total) = oracle.dealsOf(PROVER, 0, 9);
        VM.assertEq(total, 0, "another account");
    }

    function test_BadTermsAreRefused() public {
        Terms memory t;
        uint32[4] memory sizes = [uint32(0), 2048, 4097, 1 << 21];
        for (uint256 i = 0; i < sizes.length; ++i) {
            (t = _terms()).blockSize = sizes[i];
            _refuse(t, IOracle.BadBlockSize.selector);
        }
        (t = _terms()).capacity = BLOCK_SIZE - 1;
        _refuse(t, IOracle.BadCapacity.selector);
        (t = _terms()).end = START;
        _refuse(t, IOracle.BadEnd.selector);
        t.end = START + 36_500 days + 1;
        _refuse(t, IOracle.BadEnd.selector);
        (t = _terms()).challengeWindow = 0;
        _refuse(t, IOracle.BadWindows.selector);
        t.challengeWindow = DEMAND_WINDOW + 1;
        _refuse(t, IOracle.BadWindows.selector);
        t.demandWindow = 30 days + 1;
        _refuse(t, IOracle.BadWindows.selector);
        (t = _terms()).rentPerSecond = 1 << 96;
        _refuse(t, IOracle.AmountTooLarge.selector);
        (t = _terms()).collateral = 1 << 96;
        _refuse(t, IOracle.AmountTooLarge.selector);
        (t = _terms()).fee = 1 << 96;
        _refuse(t, IOracle.AmountTooLarge.selector);
    }

    function test_BadOpeningsAreRefused() public {
        VM.deal(address(this), 1 << 129);
        _expect(IOracle.EscrowTooSmall.selector, RATE * TERM);
        oracle.open{value: RATE * TERM - 1}(PROVER, _terms(), 0, "");
        VM.expectRevert(IOracle.AmountTooLarge.selector);
        oracle.open{value: 1 << 128}(PROVER, _terms(), 0, "");
        VM.expectRevert(IOracle.ZeroAddress.selector);
        oracle.open{value: ESCROW}(address(0), _terms(), 0, "");
        VM.expectRevert(IOracle.UrlTooLong.selector);
        oracle.open{value: ESCROW}(PROVER, _terms(), 0, string(new bytes(257)));
        oracle.open{value: RATE * TERM}(PROVER, _terms(), 0, string(new bytes(256)));
        _expect(IOracle.DuplicateDeal.selector, 2);
        oracle.open{value: ESCROW}(PROVER, _terms(), 0, "");
    }

    function test_TheLargestTermsSettle() public {
        uint256 most = type(uint96).max;
        uint32 longest = type(uint32).max;
        Terms memory t =
            Terms(type(uint64).max, 1 << 20, most, START + 36_500 days, longest, most, 30 days, 30 days, longest, most);
        Version memory v = _version(_open(t, type(uint128).max), type(uint64).max);
        v.columns = type(uint64).max >> 20;
        _accept(v, most);
        _warp(t.end - 1);
        VM.prank(OWNER);
        oracle.demand{value: most}(2, (v.columns << 10) - 1, v, "");
        VM.prank(OWNER);
        oracle.challenge{value: most}(2, _nextPoint(), v.sequence);
        VM.prank(OWNER);
        oracle.giveNotice(2);
        _warp(_deal(2).settleableAt);
        oracle.settle(2);
        _assertOwed(type(uint128).max - most * 36_500 days + 3 * most, most * 36_500 days);
    }

    function test_CancelRefundsAll() public {
        Version memory v = _version(_open(_terms(), ESCROW), FIRST);
        _warp(START + 1 days);
        VM.expectRevert(IOracle.NotOwner.selector);
        oracle.cancel(2);
        VM.prank(OWNER);
        oracle.cancel(2);
        _assertEnded(2, EndReason.Cancelled);
        _assertOwed(ESCROW, 0);

        _expect(IOracle.WrongStatus.selector, uint256(DealStatus.Ended));
        _accept(v, COLLATERAL);
        _expect(IOracle.WrongStatus.selector, uint256(DealStatus.Ended));
        VM.prank(OWNER);
        oracle.cancel(2);
        _expect(IOracle.WrongStatus.selector, uint256(DealStatus.Active));
        VM.prank(OWNER);
        oracle.cancel(1);
    }

    function test_AnyoneSettlesAProposalThatRanOut() public {
        Version memory v = _version(_open(_terms(), ESCROW), FIRST);
        _expect(IOracle.NotSettleable.selector, END);
        oracle.settle(2);
        _warp(END);
        VM.expectRevert(IOracle.TermOver.selector);
        _accept(v, COLLATERAL);
        oracle.settle(2);
        _assertEnded(2, EndReason.NeverAccepted);
        _assertOwed(ESCROW, 0);
    }

    function test_BadAcceptancesAreRefused() public {
        bytes32 hash = _open(_terms(), ESCROW);
        (Version memory v, Version memory other) = (_version(hash, FIRST), _v(FIRST));
        _expect(IOracle.WrongPayment.selector, COLLATERAL);
        _accept(v, COLLATERAL - 1);
        _expect(IOracle.WrongPayment.selector, COLLATERAL);
        _accept(v, COLLATERAL + 1);
        _expect(IOracle.WrongStatus.selector, uint256(DealStatus.Active));
        _accept(other, COLLATERAL);
        VM.expectRevert(IOracle.NotProver.selector);
        oracle.accept(hash, v, _sign(OWNER_KEY, v));
        _refuse(hash, other, _sign(OWNER_KEY, other), IOracle.WrongDeal.selector);
        _refuse(hash, v, _sign(OWNER_KEY, other), IOracle.BadSignature.selector);
        _refuse(hash, v, _sign(PROVER_KEY, v), IOracle.BadSignature.selector);

        v.columns = 4;
        _refuse(hash, v, _sign(OWNER_KEY, v), IOracle.OverCapacity.selector);
        v.columns = 0;
        _refuse(hash, v, _sign(OWNER_KEY, v), IOracle.MalformedVersion.selector);
        (v.columns, v.keyNumber) = (3, 0);
        _refuse(hash, v, _sign(OWNER_KEY, v), IOracle.MalformedVersion.selector);
        (v.keyNumber, v.cid) = (1, "");
        _refuse(hash, v, _sign(OWNER_KEY, v), IOracle.MalformedVersion.selector);
        v.cid = new bytes(129);
        _refuse(hash, v, _sign(OWNER_KEY, v), IOracle.MalformedVersion.selector);
        v.cid = new bytes(128);
        _accept(v, COLLATERAL);
    }

    function test_OnlyOneFormOfASignatureCounts() public {
        bytes32 hash = _open(_terms(), ESCROW);
        Version memory version = _version(hash, FIRST);
        (uint8 v, bytes32 x, bytes32 s) = VM.sign(OWNER_KEY, oracle.hashVersion(version));
        uint256 order = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141;
        bytes4 bad = IOracle.BadSignature.selector;
        _refuse(hash, version, abi.encodePacked(x, order - uint256(s), 55 - v), bad);
        _refuse(hash, version, abi.encodePacked(x, s, v - 27), bad);
        _refuse(hash, version, abi.encodePacked(x, uint256(s) | uint256(v - 27) << 255), bad);
        _refuse(hash, version, abi.encodePacked(x, s, v, hex"00"), bad);
        _refuse(hash, version, new bytes(65), bad);
        _refuse(hash, version, "", bad);
        VM.chainId(5);
        _refuse(hash, version, abi.encodePacked(x, s, v), bad);
    }

    function _refuse(Terms memory terms, bytes4 selector) private {
        VM.expectRevert(selector);
        VM.prank(OWNER);
        oracle.open{value: ESCROW}(PROVER, terms, "salt", "");
    }

    function _refuse(bytes32 hash, Version memory v, bytes memory signature, bytes4 selector) private {
        VM.expectRevert(selector);
        VM.prank(PROVER);
        oracle.accept{value: COLLATERAL}(hash, v, signature);
    }
}
