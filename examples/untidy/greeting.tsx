import {useState} from 'react'
export const Greeting=({name}:{name:string})=><p className='hello'>Hello, <b>{name}</b></p>
