'use client'

export function Cart({ cart }) {
  return <p>{cart && `cart: ${cart.items.join()} ${cart.at.getTime()} ${[...cart.tags]}`}</p>
}
