// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {IOracle} from "./IOracle.sol";

/// @title What each account can withdraw
/// @notice `withdraw` makes the contract's only call to another account, so nobody can block a deal by refusing money.
abstract contract Ledger is IOracle {
    /// @dev A flag above the amount that keeps a slot from returning to zero: refilling it would cost 17,100 gas more.
    uint256 private constant KEPT = 1 << 255;

    mapping(address account => uint256) private _owed;

    /// @inheritdoc IOracle
    function withdraw(address to) external {
        require(to != address(0), ZeroAddress());
        uint256 amount = balanceOf(msg.sender);
        require(amount > 0, NothingOwed());

        _owed[msg.sender] &= KEPT;
        emit Withdrawn(msg.sender, to, amount);
        (bool sent,) = to.call{value: amount}("");
        require(sent, TransferFailed());
    }

    /// @inheritdoc IOracle
    function balanceOf(address account) public view returns (uint256) {
        return _owed[account] & ~KEPT;
    }

    /// @dev All that is owed is in the contract's balance, so the sum stays far below the flag.
    function _credit(address account, uint256 amount) internal {
        unchecked {
            _owed[account] += amount;
        }
    }

    function _keepAccount(address account) internal {
        _owed[account] |= KEPT;
    }
}
