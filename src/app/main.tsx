import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { refreshIdentity } from '../client/identity.ts';
import { applySavedTheme } from '../ui/theme.ts';
import { App } from './App.tsx';
import './styles.css';

applySavedTheme();
refreshIdentity();
createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
