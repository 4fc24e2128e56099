// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {IOracle} from "../src/IOracle.sol";
import {Deal, DealStatus, RequestStatus} from "../src/Types.sol";
import {Handler} from "./helpers/Handler.sol";
import {VM} from "./helpers/Vm.sol";

contract InvariantsTest {
    struct FuzzSelector {
        address addr;
        bytes4[] selectors;
    }

    IOracle private _oracle;
    Handler private _handler;
    bytes4[] private _actions;

    function setUp() public {
        VM.warp(1_800_000_000);
        _oracle = IOracle(VM.deployCode("Oracle.sol:Oracle"));
        _handler = new Handler(_oracle);
        // An action that is listed twice is drawn twice as often.
        _actions = [
            Handler.open.selector,
            Handler.accept.selector,
            Handler.write.selector,
            Handler.challenge.selector,
            Handler.challenge.selector,
            Handler.demand.selector,
            Handler.forge.selector,
            Handler.overreach.selector,
            Handler.respond.selector,
            Handler.verdict.selector,
            Handler.extend.selector,
            Handler.leave.selector,
            Handler.enforce.selector,
            Handler.enforce.selector,
            Handler.withdraw.selector,
            Handler.wait.selector,
            Handler.wait.selector
        ];
    }

    function invariant_MoneyIsWhereItBelongs() public view {
        _assertBalanceIsWhatIsOwed();
        _assertHonestProverLosesNothing();
    }

    /// @dev From wherever a run stops, the owners and the careless prover fall silent. A stranger settles every deal
    /// within two demand windows of its end or of now, and the contract pays out its last wei.
    function afterInvariant() public {
        for (uint64 deal = 1; deal <= _oracle.dealCount(); ++deal) {
            Deal memory d = _oracle.getDeal(deal);
            if (d.status == DealStatus.Ended) continue;
            uint256 time = VM.getBlockTimestamp();
            _handler.waitUntil((d.terms.end > time ? d.terms.end : time) + 2 * d.terms.demandWindow);
            _oracle.settle(deal);
        }
        for (uint256 i = 0; i < _handler.PARTIES(); ++i) {
            _handler.withdraw(i);
        }
        VM.assertEq(address(_oracle).balance, 0, "left in the contract");
        _assertHonestProverLosesNothing();
    }

    function targetContracts() public view returns (address[] memory targets) {
        targets = new address[](1);
        targets[0] = address(_handler);
    }

    function targetSelectors() public view returns (FuzzSelector[] memory targets) {
        targets = new FuzzSelector[](1);
        targets[0] = FuzzSelector(address(_handler), _actions);
    }

    function _assertBalanceIsWhatIsOwed() private view {
        uint256 owed = 0;
        for (uint256 key = 1; key <= _handler.PARTIES(); ++key) {
            owed += _oracle.balanceOf(VM.addr(key));
        }
        for (uint64 deal = 1; deal <= _oracle.dealCount(); ++deal) {
            Deal memory d = _oracle.getDeal(deal);
            (,,,, uint256 rent,) = _handler.models(deal);
            VM.assertEq(d.rentEarned, rent, "rent");
            VM.assertLe(rent, d.escrow, "the escrow covers the rent");
            if (d.status != DealStatus.Ended) owed += d.escrow;
            owed += d.collateralLeft;
            if (d.challenge.status == RequestStatus.Open) owed += d.terms.fee;
            if (d.demand.status == RequestStatus.Open) owed += d.terms.fee;
        }
        VM.assertEq(address(_oracle).balance, owed, "balance");
    }

    function _assertHonestProverLosesNothing() private view {
        address honest = VM.addr(_handler.HONEST_KEY());
        uint256 due = 0;
        for (uint64 deal = 1; deal <= _oracle.dealCount(); ++deal) {
            Deal memory d = _oracle.getDeal(deal);
            if (d.prover != honest || d.acceptedAt == 0) continue;
            (,,,, uint256 rent, uint256 fees) = _handler.models(deal);
            due += fees;
            for (uint256 i = 0; i < 2; ++i) {
                RequestStatus status = i == 0 ? d.challenge.status : d.demand.status;
                VM.assertTrue(status != RequestStatus.Missed && status != RequestStatus.Dropped, "a fee was lost");
            }
            if (d.status == DealStatus.Ended) due += rent + d.terms.collateral;
            else VM.assertEq(d.collateralLeft, d.terms.collateral, "the honest prover's collateral");
        }
        VM.assertEq(_oracle.balanceOf(honest) + _handler.withdrawn(honest), due, "the honest prover's takings");
    }
}
